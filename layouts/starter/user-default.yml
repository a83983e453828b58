mullion: 1
layout: sidebar-left
widgets:
  - { name: profile, id: about, slot: left_sidebar, options: { who: false } }
  - { name: groups, id: groups, slot: left_sidebar, options: { show: owner } }
  - { name: page_list, id: pages, slot: main }
  - { name: activity, id: activity, slot: main, options: { limit: 5 } }
