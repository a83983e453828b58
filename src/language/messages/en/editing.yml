unknown_op: There is no such edit.
unknown_widget: There is no widget called “{name}”.
misspelt_widget: There is no widget called “{name}”. Did you mean “{guess}”?
unsupported_owner: "The widget “{name}” cannot be placed on {owner, select, site {the site’s home page} group {a group’s page} other {a person’s page}}."
admins_widget: Only site admins can place the widget “{name}”.
admins_option: Only site admins can change the option “{option}”.
no_such_widget: That widget is not here. Someone may have removed it.
unknown_slot: "This layout has no slot “{slot}”. Its slots are: {slots}."
does_not_fit: "This widget does not fit a {size, select, small {small} wide {wide} tall {tall} other {full}} slot."
unknown_anchor: The widget that it should follow is not in that slot.
after_itself: A widget cannot follow itself.
unknown_layout: "There is no layout “{layout}”. The layouts are: {layouts}."
layout_or_rows: Give either a layout’s name or rows of your own.
row_slots: "This kind of row has {count, plural, one {# slot} other {# slots}}."
slot_twice: Two slots are called “{slot}”.
slot_name: A slot’s name is up to 40 small letters, digits and underscores, and starts with a letter.
unknown_field: There is no field “{field}” to reset.
unknown_lock: "There is no lock “{lock}”. The locks are: {locks}."
unknown_group: There is no group “{name}” that you can see.
audience_shape: An audience is null, “signed_in” or a list of groups.
inherited_audience: Only those who placed a widget can choose who sees it.
personal_audience: Only you see this widget, so it needs no audience.
nobody_above: Nobody inherits from you here, so there is nothing to lock.
adds_only: On the dashboard, a group can change only the widgets that it added.
not_personal: Only those who placed this widget can change this. Duplicate it to have one of your own.
broken_text: This text has a character that cannot be stored.
too_many_widgets: There is room for {limit, number} widgets of your own here. Remove one first.
too_much_text: The widgets here can hold {limit, number} characters in all. Shorten or remove one first.
option_conflict: This was changed while you were editing it.
undo_alone: Undo and redo cannot be sent together with other edits.
nothing_to_undo: There is nothing to undo.
nothing_to_redo: There is nothing to redo.
cannot_undo: That cannot be undone, because someone has changed the same thing since. The history can restore an earlier state.
cannot_redo: That cannot be redone, because someone has changed the same thing since.
no_such_revision: Revision {revision} is not in the history, or is too far back to restore.
no_draft: You have no draft here.
no_user_draft: Only the site’s and a group’s widgets have drafts.
shared_layers_only: This is only for the site’s and a group’s widgets.
not_your_group: You can view as a member only of groups that you are in, and “{name}” is not one.
copy_groups_only: Only a group’s own profile can start from a copy.
copy_of_itself: Choose another group than this one.
locked:
  move: "{by, select, site {The site} other {The group}} has pinned this widget, so it cannot be moved."
  remove: "{by, select, site {The site} other {The group}} has locked this widget, so it cannot be closed."
  fold: "{by, select, site {The site} other {The group}} has locked this widget, so it cannot be folded or unfolded."
  option: "{by, select, site {The site} other {The group}} has locked this option."
  layout: "{by, select, site {The site} other {The group}} has locked the layout."
  all: "{by, select, site {The site} other {The group}} has locked this page. Your earlier changes are kept, and return when the lock ends."
import:
  at_line: "Line {line}: {reason}"
  at_key: "Line {line} ({key}): {reason}"
  not_a_layer: "This is not a file of widgets that this version can read. Such a file starts with “mullion: 1”."
  encoding: Line {line} is not UTF-8 or UTF-16. Save the file as UTF-8.
  bad_order: This is not an order from an export. Delete the line, and the widget keeps its place in the list.
  id_twice: Another entry has the same id. Delete this line to make a new widget.
  secret: A secret cannot come from a file. Delete the line, and enter it in the widget’s settings.
  skipped: "{count, plural, one {# widget is} other {# widgets are}} not available here, and left out."
quoted: “{text}”
some_widget: a widget
people: "{count, plural, one {# person} other {# people}}"
groups: "{count, plural, one {# group} other {# groups}}"
kind:
  edit: Edited
  undo: Undid a change
  redo: Redid a change
  publish: Published a draft
  import: Imported a file
  copy: Copied another group’s profile
  restore: Restored an earlier state
  starter: Set up the site
lock:
  move: moving
  remove: closing
  fold: folding
  options: all options
did:
  added: Added {widget}.
  removed: Removed {widget}.
  moved: Moved {widget} to the slot “{slot}”.
  reordered: Moved {widget} within its slot.
  reset_position: Returned {widget} to its default place.
  folded: Folded {widget}.
  unfolded: Unfolded {widget}.
  reset_fold: Returned the folding of {widget} to the default.
  closed: Closed {widget}.
  restored: Brought back {widget}.
  configured: Changed {options} of {widget}.
  locked: "Locked {widget}: {locks}."
  unlocked: Unlocked {widget}.
  shown_to_all: Showed {widget} to everyone.
  shown_to_signed_in: Showed {widget} only to people who are signed in.
  shown_to_groups: Showed {widget} only to the members of {groups}.
  chose_layout: Chose the layout “{layout}”.
  built_layout: Built a custom layout.
  reset_layout: Returned to the default layout.
  locked_all: Locked the whole page.
  locked_layout: Locked the layout only.
  locked_nothing: Unlocked the page.
reach:
  people: "Reaches {count, plural, one {# person} other {# people}}."
  members: "Reaches {count, plural, one {# member} other {# members}}, and anyone else who opens this profile."
  group_profiles: "Reaches {count, plural, one {# group’s profile} other {# groups’ profiles}}."
  user_profiles: "Reaches {count, plural, one {# person’s profile} other {# people’s profiles}}."
effect:
  keep_layout: "{who} chose another layout and {count, plural, one {keeps} other {keep}} it."
  suspends_layout: Locking the layout suspends the choice of {who}.
  resumes_layout: Unlocking the layout brings back the choice of {who}.
  suspends_all: Locking the page suspends the changes of {who}.
  resumes_all: Unlocking the page brings back the changes of {who}.
  keep_place: "{who} moved {widget} and {count, plural, one {keeps} other {keep}} their place."
  keep_fold: "{who} folded or unfolded {widget} and {count, plural, one {keeps} other {keep}} it that way."
  keep_options: "{who} changed the same options of {widget} and {count, plural, one {keeps} other {keep}} their values."
  closed: "{who} closed {widget} and {count, plural, one {does} other {do}} not see this change."
  suspends: The lock on {widget} suspends the changes of {who}.
  resumes: Unlocking {widget} brings back the changes of {who}.
  shelves: "{who} {count, plural, one {has} other {have}} changed {widget}. Their changes are kept in case you bring it back."
  audience: "{widget} is shown to {who}."
