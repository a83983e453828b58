name: Separator
description: A heading or a rule between widgets. Give it a title to make it a heading.
icon: separator-horizontal
frame: false
options:
  - name: text
    label: Line below the heading
    description: A few quiet words. A small slot leaves them out.
    type: string
    max: 500
    personal: false
  - name: rule
    label: Draw a rule
    description: With no rule and no words, it is an empty space.
    type: boolean
    default: true
