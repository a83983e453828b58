name: Latest pages
description: News, posts or chapters, by collection, tag, category or author.
icon: newspaper
partials: { small: small, wide: wide, tall: tall, full: full }
supported_owners: [site, group, user]
options:
  - name: collection
    label: Collection
    description: Its name in addresses, such as news. Leave it empty for all.
    type: string
    max: 60
  - { name: tag, label: Tag, description: Only pages with this tag., type: string, max: 200 }
  - { name: category, label: Category, description: Only pages in this category., type: string, max: 200 }
  - {
      name: author,
      label: Author,
      description: "A user name, or the author in a page's metadata.",
      type: string,
      max: 200,
    }
  - name: order
    label: Order
    description: Across several collections, their own order is newest first.
    type: choice
    choices: { collection: "The collection's own", newest: Newest first, oldest: Oldest first, title: By title }
  - name: limit
    label: How many
    description: A small or a wide slot shows up to 3.
    type: integer
    default: 5
    min: 1
    max: 100
  - { name: summaries, label: Summaries, description: Show how each page begins., type: boolean, default: true }
  - { name: paging, label: Paging, description: Offer the rest of the list in place., type: boolean, default: true }
  - name: site
    label: "Use the site's pages"
    description: Instead of those of this group or person.
    type: boolean
    default: false
