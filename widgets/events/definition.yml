name: Upcoming events
description: What is coming up, in each viewer's own time zone.
icon: calendar-days
partials: { small: small, wide: wide, tall: tall, full: full }
supported_owners: [site, group, user]
options:
  - name: limit
    label: How many
    description: A small slot shows up to 3, and a wide one up to 4.
    type: integer
    default: 10
    min: 1
    max: 100
  - name: starred_only
    label: Starred only
    description: Leave out events with no star.
    type: boolean
    default: false
  - name: everywhere
    label: Include the site and my groups
    description: Each viewer also sees the events of the site and of all their groups.
    type: boolean
    default: false
