mullion: 1
layout: sidebar-right
widgets:
  - { name: welcome, id: welcome, slot: main }
  - { name: events, id: events, slot: main, options: { limit: 5 } }
  - { name: page_list, id: pages, slot: main }
  - { name: members, id: members, slot: right_sidebar, options: { limit: 6 } }
  - { name: groups, id: groups, slot: right_sidebar, options: { limit: 5 } }
  - { name: activity, id: activity, slot: right_sidebar, options: { limit: 5 } }
