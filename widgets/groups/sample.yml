full:
  any: true
  back: ""
  groups:
    - title: Choir
      url: "#"
      avatar: { src: null, initials: C, hue: 300, group: true }
      headcount: 18 members
      summary: Four parts, no auditions. We rehearse on Tuesdays.
      status: Joined
    - title: Garden crew
      url: "#"
      avatar: { initials: GC, hue: 140, group: true }
      headcount: 11 members
      summary: Twelve beds, one greenhouse and too many courgettes.
      joinUrl: "#"
      join: { label: Join, description: Join Garden crew }
    - title: Repair café
      url: "#"
      avatar: { initials: RC, hue: 50, group: true }
      headcount: 7 members
      summary: Bring it in before you throw it out.
      joinUrl: "#"
      join: { label: Join, description: Join Repair café }
empty: { any: false, groups: [], nothing: There are no groups yet., can_find: false, can_start: true }
