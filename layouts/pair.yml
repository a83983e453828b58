order: 5
rows:
  - { kind: small-small, slots: [top_left, top_right] }
