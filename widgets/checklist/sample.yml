full:
  any: true
  total: 4
  ticked: 1
  has_done: true
  progress: 1 of 4 done
  editable: true
  personal: false
  lists: []
  back_url: "#"
  more: false
  fewer_url: null
  items:
    - id: a
      text: Book the hall
      done: true
      done_at: "2030-05-07T09:00:00Z"
      done_ago: yesterday
      edit_label: Edit
      item_url: "#"
      editing: false
    - { id: b, text: Print the posters, done: false, edit_label: Edit, item_url: "#" }
    - { id: c, text: Borrow two tea urns, done: false, edit_label: Edit, item_url: "#" }
    - { id: d, text: Ask the choir for a song, done: false, edit_label: Edit, item_url: "#" }
empty: { any: false, items: [], editable: true, personal: false }
others:
  - more: { url: "#", label: Show all 12 }
    lists: [{ id: later, title: Later }]
    items: [{ id: a, text: Book the hall, editing: { first: true, last: false } }]
