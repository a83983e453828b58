options: { title: This week, text: What is on and who is coming. }
full: {}
empty:
  this_config: { title: "", text: "", rule: true }
