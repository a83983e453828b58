empty: No events are coming up.
empty_starred: No starred events are coming up.
all: All events
add: Add an event
starred: Starred
ongoing: Now
