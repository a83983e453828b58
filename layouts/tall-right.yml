order: 12
rows:
  - { kind: smalls-tall, slots: [top_left, middle_left, right] }
