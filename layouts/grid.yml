order: 7
rows:
  - { kind: small-small, slots: [top_left, top_right] }
  - { kind: small-small, slots: [middle_left, middle_right] }
