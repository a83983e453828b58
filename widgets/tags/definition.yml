name: Tags
description: The tags or categories of pages, with how many each has.
icon: tags
partials: { small: cloud, wide: cloud, tall: list, full: cloud }
supported_owners: [site, group, user]
options:
  - name: kind
    label: Show
    description: Each one leads to its pages.
    type: choice
    choices: { tags: Tags, categories: Categories }
  - name: collection
    label: Collection
    description: Its name in addresses, such as news. Leave it empty for all.
    type: string
    max: 60
  - name: limit
    label: How many
    description: The most used are shown. A small slot has room for 10, and a wide one for 24.
    type: integer
    default: 20
    min: 1
    max: 200
  - name: site
    label: "Use the site's pages"
    description: Instead of those of this group or person.
    type: boolean
    default: false
