full:
  any: true
  expanded: false
  adding: false
  importing: false
  more: null
  fewer_url: null
  add_url: "#"
  import_url: "#"
  all_url: "#"
  back_url: "#"
  group_names: []
  groups:
    - name: Everyday
      rename_url: null
      renaming: false
      entries:
        - title: Room bookings
          href: "#"
          host: rooms.example.org
          group: Everyday
          note: The hall, the workshop and the kitchen.
          new_tab: false
          link_url: null
          editing: false
          avatar: { src: null, initials: R, hue: 200, group: true }
        - {
            title: Bus times,
            href: "#",
            host: bus.example.org,
            group: Everyday,
            avatar: { initials: B, hue: 40, group: true },
          }
    - name: Reading
      entries:
        - {
            title: Handbook,
            href: "#",
            host: example.org,
            group: Reading,
            avatar: { initials: H, hue: 140, group: true },
          }
        - {
            title: Sowing calendar,
            href: "#",
            host: example.net,
            group: Reading,
            avatar: { initials: S, hue: 320, group: true },
          }
empty: { any: false, groups: [], add_url: "#", import_url: "#" }
others:
  - adding: { draft: { id: "", title: "", url: "", group: "", note: "" } }
    groups:
      - rename_label: Edit the group “Everyday”
        renaming: { first: true, last: false, delete_label: Delete its 2 links }
        entries:
          - id: a
            edit_label: Edit “Bus times”
            editing:
              { first: true, last: false, draft: { id: a, title: Bus times, url: "#", group: Everyday, note: "" } }
