order: 6
rows:
  - { kind: small-small, slots: [top_left, top_right] }
  - { kind: wide, slots: [middle] }
