name: About
description: The picture, summary, place and website of a group or a person.
icon: id-card
partials: { small: small, wide: wide, tall: tall, full: full }
supported_owners: [group, user]
options:
  - name: who
    label: Show the picture and name
    description: The head of a profile shows them too.
    type: boolean
    default: true
