order: 11
rows:
  - { kind: tall-tall, slots: [left, right] }
