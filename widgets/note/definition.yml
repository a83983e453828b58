name: Note
description: A few words of your own, in Markdown.
icon: sticky-note
options:
  - name: text
    label: Text
    description: "Markdown works here: **bold**, [a link](https://example.org), lists and tables."
    type: markdown
    personal: false
