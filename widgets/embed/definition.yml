name: Embedded page
description: A map, a video or a form from a host that the site's admins allow.
icon: app-window
options:
  - name: url
    label: Address
    description: The one that the service gives for embedding, which is the src of its embed code.
    type: url
  - name: height
    label: Height
    description: In pixels. Leave it empty to suit the slot.
    type: integer
    min: 80
    max: 2000
  - name: ask_first
    label: Load on request
    description: The other host learns nothing of a viewer until they choose to show it.
    type: boolean
    default: false
