order: 9
rows:
  - { kind: wide, slots: [top] }
  - { kind: wide, slots: [middle] }
