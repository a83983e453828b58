name: Groups
description: Your groups, or the site's with a button to join each.
icon: users-round
partials: { small: small, wide: wide, tall: tall, full: full }
options:
  - name: show
    label: Which groups
    description: A person's groups are shown on their profile. Elsewhere that choice shows the site's.
    type: choice
    choices: { all: The site's groups, mine: My groups, owner: This person's groups }
  - name: limit
    label: How many
    description: A small slot shows up to 3, and a wide one up to 4.
    type: integer
    default: 8
    min: 1
    max: 100
