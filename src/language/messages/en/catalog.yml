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
workbench:
  title: Workbench
  intro: "Each widget in every size and state, drawn from its sample.yml. Save one of its files and the page reloads. To start your own:"
  findings: To put right
  disabled: This widget is turned off in the site's config.yml.
  admins_only: "Sign in as a site admin to see what is wrong, or run:"
  no_partial: The widget has no partial for this size, so such a slot does not take it.
  standing: { bundled: Bundled, site: This site's, overridden: Overridden, disabled: Turned off, broken: Broken }
  state: { full: Full, empty: Empty, failed: Failed }
  theme: { light: Light, dark: Dark }
