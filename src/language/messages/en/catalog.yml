option:
  title:
    label: Title
    description: Leave it empty for the widget's own name.
  use:
    label: Look
    description: Which of the widget's snippets draws it.
value:
  unknown: "This widget has no such option. It has: {options}."
  url: “{value}” is not a web address. Write one such as example.org/news.
  date: “{value}” is not a date. Write the year first, as in 2030-05-31.
  colour: "“{value}” is not a colour. Write one such as #3366cc."
  time_zone: “{value}” is not a time zone. Write one such as Europe/Berlin.
  template: "Line {line}, column {column}: {reason}"
