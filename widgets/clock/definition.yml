name: Clock
description: The time in the places you choose.
icon: clock
partials: { small: small, wide: wide, tall: tall, full: full }
options:
  - name: zones
    label: Time zones
    description: Such as Europe/Lisbon. With none, it shows each viewer's own. A small slot shows up to 4, and a wide one up to 6.
    type: time_zone
    list: true
    max_items: 24
  - name: labels
    label: Names
    description: What to call each zone, in the same order, such as “Head office”. Otherwise its city is named.
    type: string
    list: true
    max: 100
    max_items: 24
  - name: hours
    label: Hours
    description: How the time is written.
    type: choice
    choices: { language: As the viewer's language has it, h23: 24 hours, h12: 12 hours }
