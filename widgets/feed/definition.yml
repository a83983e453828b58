name: Feed
description: The latest from blogs and news sites, one or several merged.
icon: rss
partials: { small: small, wide: wide, tall: tall, full: full }
refresh: 300
options:
  - name: urls
    label: Addresses
    description: Of an RSS, Atom or JSON feed, or of a site that offers one.
    type: url
    list: true
    max_items: 20
  - name: limit
    label: How many
    description: A small slot shows up to 3, and a wide one up to 4.
    type: integer
    default: 10
    min: 1
    max: 100
  - name: summaries
    label: Show summaries
    description: The start of each item's text, in a full slot.
    type: boolean
    default: true
