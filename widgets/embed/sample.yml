full:
  page: { url: "#", host: maps.example }
  ask: { url: "#", words: "This is shown by maps.example, which will see your visit." }
empty:
  page: null
  reason: A map, a video or a form from another site will show here.
  allowed: "Allowed hosts: maps.example."
  admin_url: null
