unset: Events from another calendar will show here.
add: Add a calendar
empty: No events are coming up.
untitled: Untitled event
all_day: All day
today: Today
tomorrow: Tomorrow
earlier: Earlier
later: Later
agenda: Agenda
month: Month
more: "+{count, number} more"
day_events: "{day}: {count, plural, one {# event} other {# events}}"
cut_off: "{host}: An event repeats too often, so the list is cut off."
too_many: "Only the first {count, number} events are listed."
unknown_zones: "{host}: Times in an unknown time zone ({zones}) are shown as they are written."
unreadable: "{host}: The date or the repetition of {count, plural, one {# event} other {# events}} cannot be read."
bad_range: "“from” and “to” must be days such as 2030-01-31, the earlier one first."
