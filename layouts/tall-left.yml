order: 10
rows:
  - { kind: tall-smalls, slots: [left, top_right, middle_right] }
