name: Checklist
description: Things to do and tick off, together or each for themselves.
icon: list-checks
partials: { small: small, wide: wide, tall: tall, full: full }
refresh: 60
options:
  - name: list
    label: Whose list
    description: Members change a shared list together. On a person's profile, only that person changes it.
    type: choice
    choices: { shared: One list for everyone, personal: Each person has their own }
    personal: false
