mullion: 1
layout: sidebar-right
widgets:
  - name: note
    id: welcome
    slot: main
    options:
      title: Welcome
      text: |
        This is the home page of your community. Everything on it is a widget.

        Sign in and press **Edit** to add, move or close widgets. What a site admin sets here reaches everyone.
        What you change is yours alone, and you still get their later changes.
  - { name: events, id: events, slot: main, options: { limit: 5 } }
  - { name: page_list, id: pages, slot: main }
  - { name: members, id: members, slot: right_sidebar, options: { limit: 6 } }
  - { name: groups, id: groups, slot: right_sidebar, options: { limit: 5 } }
  - { name: activity, id: activity, slot: right_sidebar, options: { limit: 5 } }
