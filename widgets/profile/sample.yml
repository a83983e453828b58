full:
  title: Amara Okafor
  name: amara
  url: "#"
  avatar: { src: null, initials: AO, hue: 30, group: false }
  summary: I keep the bees and the minutes. Ask me about honey, or about the agenda.
  location: By the orchard
  website: https://example.org/
  website_label: example.org
  since: Joined in May 2030
  audience: Visible to everyone
  settings_url: null
empty:
  title: Amara Okafor
  name: amara
  url: "#"
  avatar: { initials: AO, hue: 30 }
  summary: ""
  since: Joined in May 2030
  audience: Visible to everyone
  settings_url: "#"
