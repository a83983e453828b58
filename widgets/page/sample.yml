full:
  shown:
    title: Welcome to the workshop
    url: "#"
    excerpt: ""
    html: >-
      <p>The workshop is open to every member who has had the safety tour.</p>
      <ul><li>Sign the book when you come in.</li><li>Sweep up before you leave.</li></ul>
    more: true
    change_url: null
empty: { shown: null, chosen: false }
