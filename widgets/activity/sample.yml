full:
  any: true
  entries:
    - sentence:
        - { text: Amara Okafor, name: true, url: "#" }
        - { text: " added the event ", name: false, url: null }
        - { text: Spring picnic, name: true, url: "#" }
      avatar: { src: null, initials: AO, hue: 30, group: false }
      place: null
      at: "2030-05-08T09:40:00Z"
      ago: 20 minutes ago
      time: 9:40 AM
      day: today
    - sentence: [{ text: Jonas Weber, name: true, url: "#" }, { text: " joined" }]
      avatar: { initials: JW, hue: 150 }
      at: "2030-05-08T07:00:00Z"
      ago: 3 hours ago
      time: 7:00 AM
    - sentence: [{ text: Lucía Marín, name: true, url: "#" }, { text: " published " }, { text: Seed swap, url: "#" }]
      avatar: { initials: LM, hue: 320 }
      at: "2030-05-07T08:15:00Z"
      ago: yesterday
      time: 8:15 AM
      day: yesterday
empty: { any: false, entries: [] }
