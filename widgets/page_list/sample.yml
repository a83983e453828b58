full:
  any: true
  filtered: false
  all_url: "#"
  new_url: null
  pager: { previous_url: null, next_url: "#", position: 1 of 4 }
  items:
    - title: The workshop is open again
      url: "#"
      day: "2030-05-06"
      date: May 6, 2030
      byline: { name: Amara Okafor }
      excerpt: After six weeks of sanding and painting, the benches are back and so is the kettle.
      summary: <p>After six weeks of sanding and painting, the benches are back and so is the kettle.</p>
      tags: [{ name: workshop, url: "#" }]
    - title: What we decided about the orchard
      url: "#"
      day: "2030-04-28"
      date: Apr 28, 2030
      byline: { name: Jonas Weber }
      excerpt: Twelve new trees go in this autumn, and the old pear stays.
      summary: <p>Twelve new trees go in this autumn, and the old pear stays.</p>
      tags: []
    - title: Three ways to help this summer
      url: "#"
      day: "2030-04-15"
      date: Apr 15, 2030
      byline: null
      excerpt: An hour a month is enough for each of them.
      summary: <p>An hour a month is enough for each of them.</p>
      tags: []
empty: { any: false, filtered: false, items: [], all_url: "#", new_url: "#" }
