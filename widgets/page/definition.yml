name: Page
description: One page or its summary, such as the front of a group's wiki.
icon: file-text
supported_owners: [site, group, user]
options:
  - name: page
    label: Page
    description: Its address, or its collection and name, such as handbook/welcome.
    type: string
    max: 1000
    personal: false
  - name: summary
    label: Summary only
    description: A small or a wide slot never shows more.
    type: boolean
    default: false
  - name: site
    label: "Use the site's pages"
    description: Instead of those of this group or person.
    type: boolean
    default: false
    personal: false
