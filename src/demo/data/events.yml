# By owner. `day` and `last` count from today, and an event with no times takes whole days.
site:
  - title: Neighbourhood supper
    day: 2
    from: "18:30"
    to: "21:00"
    location: Main hall
    starred: true
    description: Bring a dish for four and a plate for yourself. Children are welcome, and washing up is shared.
  - title: Open morning for newcomers
    day: 5
    from: "10:00"
    to: "12:00"
    location: Front office
    description: A tour of the building, and a chance to meet someone from every group.
  - title: Riverside market
    day: 11
    last: 12
    location: North Quay
    starred: true
    description: Two days of stalls, music and soup.
  - title: Members' meeting
    day: 17
    from: "19:30"
    to: "21:00"
    location: Library room
    visibility: signed_in
    description: We decide on next year's budget.
choir:
  - { title: Rehearsal, day: 1, from: "19:30", to: "21:30", location: Main hall, description: Bring a pencil. }
  - { title: Dress rehearsal, day: 8, from: "19:00", to: "21:30", location: Main hall, visibility: members }
  - title: Concert by the water
    day: 12
    from: "16:00"
    to: "17:30"
    location: North Quay
    starred: true
    description: River songs in five languages, to close the market.
garden:
  - { title: Work morning, day: 3, from: "09:30", to: "12:30", location: The garden, description: We turn the compost. }
  - { title: Seed swap, day: 19, from: "14:00", to: "16:00", location: Library room }
repair:
  - { title: Repair afternoon, day: 6, from: "13:00", to: "17:00", location: Workshop, starred: true }
rowing:
  - { title: Early outing, day: 4, from: "07:00", to: "08:30", location: The boathouse }
