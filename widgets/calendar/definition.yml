name: Calendar
description: Events from other calendars, as an agenda or a month.
icon: calendar-range
partials: { small: small, wide: wide, tall: tall, full: full }
refresh: 300
options:
  - name: urls
    label: Addresses
    description: Of an iCalendar file (.ics or webcal). Whoever sees the widget can read the address.
    type: url
    list: true
    max_items: 20
  - name: view
    label: Show as
    description: A small or wide slot shows a month one week at a time.
    type: choice
    choices: { agenda: Agenda, month: Month }
    default: agenda
  - name: limit
    label: Events at a time
    description: In the agenda. A small slot shows up to 3, and a wide one up to 4.
    type: integer
    default: 10
    min: 1
    max: 100
  - name: week_start
    label: Weeks start on
    description: Automatic follows each viewer's language.
    type: choice
    choices: { automatic: Automatic, monday: Monday, sunday: Sunday, saturday: Saturday }
    default: automatic
