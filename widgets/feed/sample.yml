full:
  any: true
  unset: false
  site: { title: Riverside Gazette, url: "#" }
  sources: { ready: true, waiting: null, notices: [] }
  items:
    - title: The footbridge reopens on Saturday, three weeks early
      url: "#"
      summary: The new deck is down and the lamps are back. Cyclists can cross again from nine in the morning.
      author: Priya Nair
      source: null
      date: "2030-05-08T07:00:00Z"
      when: May 8, 2030, 7:00 AM
      age: 2 hours ago
    - title: Library extends its evening hours
      url: "#"
      summary: From June the reading room stays open until nine on weekdays.
      author: Luis Ortega
      date: "2030-05-07T12:00:00Z"
      when: May 7, 2030, 12:00 PM
      age: yesterday
    - title: What to sow in May
      url: "#"
      summary: Beans, squash and a second row of lettuce, once the nights stay warm.
      date: "2030-05-04T09:00:00Z"
      when: May 4, 2030, 9:00 AM
      age: 4 days ago
empty:
  any: false
  unset: true
  items: []
  site: null
  sources: { ready: false, waiting: null, notices: [] }
others:
  - sources:
      { ready: false, waiting: { loading: Loading…, reload: Reload the page in a moment. }, notices: [], mend: null }
