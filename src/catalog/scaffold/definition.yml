name: "TITLE"
description: Says hello, and counts who waves back.
icon: hand
options:
  - name: greeting
    description: The first words of the widget.
    type: string
    default: Hello
  - name: tint
    description: The colour of the greeting. Leave it empty for the site's own.
    type: colour
    css: --tint
