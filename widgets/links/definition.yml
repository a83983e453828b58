name: Links
description: Links in groups, edited in place or imported from a browser's bookmarks.
icon: link
partials: { small: small, wide: wide, tall: tall, full: full }
options:
  - name: new_tab
    label: Open in a new tab
    description: Links to other sites leave this page open.
    type: boolean
    default: false
