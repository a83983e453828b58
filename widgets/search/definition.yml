name: Search
description: Finds pages by their words.
icon: search
supported_owners: [site, group, user]
options:
  - name: collection
    label: Collection
    description: Its name in addresses, such as news. Leave it empty for all.
    type: string
    max: 60
  - name: limit
    label: How many results
    description: A small or a wide slot shows up to 3.
    type: integer
    default: 5
    min: 1
    max: 50
  - name: site
    label: "Use the site's pages"
    description: Instead of those of this group or person.
    type: boolean
    default: false
