full:
  agenda: false
  unset: false
  chosen: false
  sources: { ready: true, waiting: null, notices: [] }
  views: { monthly: true, agenda_url: "#", month_url: "#" }
  paging: null
  grid:
    title: May 6 – 12
    current: "#"
    previous: "#"
    next: "#"
    weekdays:
      - { long: Monday, short: Mon, narrow: M }
      - { long: Tuesday, short: Tue, narrow: T }
      - { long: Wednesday, short: Wed, narrow: W }
      - { long: Thursday, short: Thu, narrow: T }
      - { long: Friday, short: Fri, narrow: F }
      - { long: Saturday, short: Sat, narrow: S }
      - { long: Sunday, short: Sun, narrow: S }
    weeks:
      - cells:
          - cell: { number: "6", today: false, chosen: false, day_url: null, more: null }
          - cell: { number: "7" }
          - cell:
              number: "8"
              today: true
              day_url: "#"
              label: "Wednesday, May 8, 2030: 1 event"
              shown: [{ title: Choir rehearsal, time: "6:30 PM", source: null, hue: null }]
          - cell: { number: "9" }
          - cell: { number: "10" }
          - cell:
              number: "11"
              day_url: "#"
              label: "Saturday, May 11, 2030: 2 events"
              shown: [{ title: Recycling collection }, { title: Farmers' market, time: "9:00 AM" }]
          - cell: { number: "12" }
  days:
    - tile: { month: May, day: "8" }
      heading: Wednesday, May 8
      near: Today
      date: Today
      weekday: Today
      shown:
        - {
            title: Choir rehearsal,
            url: null,
            start: "2030-05-08T18:30:00Z",
            time: "6:30 PM",
            hours: "6:30 – 8:00 PM",
            location: Main hall,
            source: null,
            hue: null,
          }
    - tile: { month: May, day: "11" }
      heading: Saturday, May 11
      date: May 11
      weekday: Sat
      shown:
        - { title: Recycling collection, start: "2030-05-11", hours: All day }
        - {
            title: Farmers' market,
            start: "2030-05-11T09:00:00Z",
            time: "9:00 AM",
            hours: "9:00 AM – 1:00 PM",
            location: Town square,
          }
empty: { unset: true, days: [] }
others:
  - sources:
      { ready: false, waiting: { loading: Loading…, reload: Reload the page in a moment. }, notices: [], mend: null }
  - { agenda: true, paging: { previous: "#", next: "#" } }
