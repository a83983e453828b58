empty: Nothing has happened yet. New events, pages, widgets and members will show here.
someone: Someone
widget:
  added: "{actor} added the widget {title}"
  changed: "{actor} changed the widget {title}"
  removed: "{actor} removed the widget {title}"
event:
  added: "{actor} added the event {title}"
  changed: "{actor} changed the event {title}"
  removed: "{actor} removed the event {title}"
page:
  added: "{actor} published {title}"
  changed: "{actor} edited {title}"
  removed: "{actor} removed the page {title}"
member:
  added: "{actor} added {title} as a member"
  changed: "{actor} changed the role of {title}"
  removed: "{actor} removed {title} from the members"
self:
  added: "{title} joined"
  changed: "{title} has a new role"
  removed: "{title} left"
