full:
  any: true
  count: "24"
  unit: members
  all: All members (24)
  all_url: "#"
  members:
    - title: Amara Okafor
      url: "#"
      admin: true
      joined: Joined May 2030
      summary: Keeps the bees and the minutes.
      avatar: { src: null, initials: AO, hue: 30, group: false }
    - { title: Jonas Weber, url: "#", joined: Joined Apr 2030, avatar: { initials: JW, hue: 150 } }
    - { title: Lucía Marín, url: "#", joined: Joined Apr 2030, avatar: { initials: LM, hue: 320 } }
    - { title: Samir Haddad, url: "#", joined: Joined Feb 2030, avatar: { initials: SH, hue: 240 } }
empty: { any: false, hidden: false, members: [], all_url: "#" }
