mullion: 1
layout: sidebar-left
widgets:
  - { name: profile, id: about, slot: left_sidebar, options: { who: false } }
  - { name: members, id: members, slot: left_sidebar, options: { limit: 6 } }
  - { name: events, id: events, slot: main, options: { limit: 5 } }
  - { name: page_list, id: pages, slot: main }
  - { name: activity, id: activity, slot: main, options: { limit: 5 } }
