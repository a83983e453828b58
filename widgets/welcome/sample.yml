full:
  html: ""
  greeting: Welcome to Riverside Commons. Everything on this page is a widget, and Edit lets you arrange them.
  steps:
    - { href: "#", label: Arrange your dashboard, hint: Nobody else sees it. }
    - { href: "#", label: Fill in your profile, hint: Add a picture and a few words. }
    - { href: "#", label: Find a group, hint: Its events reach your dashboard. }
empty: { html: "", greeting: Welcome to Riverside Commons., steps: [] }
