name: Welcome
description: A greeting in each person's language, with the first steps that suit them.
icon: hand
supported_owners: [site]
options:
  - name: text
    label: Your own greeting
    description: In Markdown. It stands in place of the usual one, in every language.
    type: markdown
    personal: false
  - name: steps
    label: Show first steps
    description: Admins, members and visitors each get their own.
    type: boolean
    default: true
