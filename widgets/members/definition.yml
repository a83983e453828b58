name: Members
description: The newest members of a group, or of the site.
icon: users
partials: { small: small, wide: wide, tall: tall, full: full }
supported_owners: [site, group]
options:
  - name: limit
    label: How many
    description: A small slot shows up to 7, and a wide one up to 10.
    type: integer
    default: 12
    min: 1
    max: 100
