order: 4
rows:
  - { kind: wide, slots: [top] }
