mullion: 1
layout: sidebar-right
widgets:
  - { name: events, id: events, slot: main, options: { limit: 5, everywhere: true } }
  - { name: activity, id: activity, slot: main, options: { everywhere: true } }
  - { name: clock, id: clock, slot: right_sidebar }
  - { name: checklist, id: checklist, slot: right_sidebar, options: { list: personal } }
  - { name: groups, id: groups, slot: right_sidebar, options: { show: mine } }
