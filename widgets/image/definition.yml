name: Picture
description: A picture that you upload, with a caption and a link.
icon: image
options:
  - name: crop
    label: Fill the slot
    description: In a small or wide slot, trim the picture to fill it. Otherwise all of it is shown.
    type: boolean
    default: true
