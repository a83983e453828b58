full:
  html: >-
    <ul class="tiles">
    <li><b class="figure">18 °C</b><span class="meta">Water</span></li>
    <li><b class="figure">1.4 m</b><span class="meta">River level</span></li>
    <li><b class="figure">12</b><span class="meta">Boats free</span></li>
    </ul>
  updated: From boathouse.example, updated 5 minutes ago
  sources: { ready: true, waiting: null, notices: [] }
  unset: false
  blank: false
  untemplated: false
  any_names: false
  names: [{ tag: "{{water}}", example: "18" }]
empty: { unset: true }
others:
  - sources:
      { ready: false, waiting: { loading: Loading…, reload: Reload the page in a moment. }, notices: [], mend: null }
