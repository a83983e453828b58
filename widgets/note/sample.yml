full:
  html: >-
    <p><strong>The workshop is open again.</strong> Thank you to everyone who helped to paint it.</p>
    <ul><li>Keys are at the front desk.</li><li>Tea is at four on Thursdays.</li></ul>
  rest: ""
  columns: false
empty: { html: "", rest: "" }
