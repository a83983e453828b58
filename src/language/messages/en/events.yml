title: Events
title_of: "Events · {owner}"
all: All events
all_day: All day
upcoming: Upcoming
past: Past
ongoing: Happening now
ended: Ended
with_groups: Include my groups
only_here: Leave out my groups
none: No events are coming up.
none_past: There are no past events.
paging: Pages of events
previous: Previous page
next: Next page
in_zone: "Time zone: {zone}"
subscribe: Subscribe
feed_address: Calendar address
feed_hint: Add this address to your calendar app, and the public events here stay up to date there.
download: Download once
to_calendar: Add to my calendar
add: Add an event
edit: Edit
edit_title: Edit event
star_named: "Star “{title}”"
save: Save event
cancel: Cancel
delete: Delete
delete_title: "Delete “{title}”?"
delete_warning: The event is deleted for everyone. This cannot be undone.
saved: The event is saved.
deleted: The event is deleted.
audience:
  signed_in: Signed-in only
  members: Members only
  groups: Shared groups only
field:
  title: Title
  start: First day
  startTime: Starts at
  end: Last day
  endTime: Ends at
  wholeDay: All day
  timeZone: Time zone
  location: Place
  description: Description
  visibility: Who can see it
  starred: Starred
hint:
  end: Only for an event of several days.
  end_time: Left empty, it lasts an hour.
  time_zone: Of the times above. Everyone sees them in their own.
  description: Markdown works here.
  starred: A widget can be set to show starred events only.
problem:
  unreadable: "“{text}” is not a date and time that exists. Write it like 2030-05-11 or 2030-05-11 18:00."
  year: "Choose a year from {first} to {last}."
  mixed: Give the start and the end both with a time, or both without.
  ends_first: The end is before the start.
  skipped_time: "There is no {time} on that day in {timeZone}, because the clocks go forward."
  no_start_time: Give the time it starts, or mark it as all day.
  no_end_time: Give the time it ends on its last day.
  too_many: "There is room for {limit, number} events here. Delete some old ones first."
  changed: Someone else changed this event in the meantime. Nothing was saved. Save again to replace their version.
  bad_owner: "Name the owner as site, group:NAME or user:NAME."
