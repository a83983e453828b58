order: 8
rows:
  - { kind: wide, slots: [top] }
  - { kind: small-small, slots: [middle_left, middle_right] }
