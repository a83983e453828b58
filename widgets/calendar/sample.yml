full:
  agenda: true
  unset: false
  chosen: false
  grid: null
  sources: { ready: true, waiting: null, notices: [] }
  views: { monthly: false, agenda_url: "#", month_url: "#" }
  paging: { previous: null, next: "#" }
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
