name: Recent activity
description: Who added, changed or removed what.
icon: activity
partials: { small: small, wide: wide, tall: tall, full: full }
refresh: 300
options:
  - name: limit
    label: How many
    description: A small slot shows up to 3, and a wide one up to 4.
    type: integer
    default: 8
    min: 1
    max: 100
  - name: everywhere
    label: Include the site and my groups
    description: Each viewer also sees what happened on the site and in all their groups.
    type: boolean
    default: false
