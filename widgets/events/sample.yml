full:
  any: true
  all_url: "#"
  new_url: null
  events:
    - title: Spring picnic
      url: "#"
      first: true
      month: May
      start: "2030-05-11T12:00:00Z"
      date: May 11
      tile: { month: May, day: "11", weekday: Sat }
      when: Sat, May 11, 12:00 – 3:00 PM
      hours: Sat · 12:00 – 3:00 PM
      relative: in 3 days
      location: The orchard
      host: null
      excerpt: Bring a dish and a blanket. We meet by the old pear tree.
      starred: true
      ongoing: false
    - title: Repair café
      url: "#"
      start: "2030-05-16T18:00:00Z"
      date: May 16
      tile: { month: May, day: "16", weekday: Thu }
      when: Thu, May 16, 6:00 – 8:00 PM
      hours: Thu · 6:00 – 8:00 PM
      relative: in 8 days
      location: Workshop
    - title: Walking weekend
      url: "#"
      month: June
      start: "2030-06-01"
      date: Jun 1
      tile: { month: Jun, day: "1", weekday: Sat }
      when: Sat, Jun 1 – Sun, Jun 2
      hours: Sat, Jun 1 – Sun, Jun 2
      relative: in 3 weeks
empty: { any: false, events: [], all_url: "#", new_url: "#" }
