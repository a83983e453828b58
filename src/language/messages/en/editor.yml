title: "Editing: {name}"
not_an_edit: This is not an edit. It must be JSON.
bar:
  label: Edit mode
  editing_for: Editing for
  add: Add widget
  layout: Layout
  locks: Locks
  locks_layout: Layout locked
  locks_all: Page locked
  tray: Closed
  undo: Undo
  redo: Redo
  done: Done
scope:
  personal: { label: Only you, reach: "Nobody else sees these changes, and you still get updates to the default." }
  home_site: { label: Everyone, reach: Changes reach everyone. People keep what they changed themselves. }
  dashboard_site: { label: Everyone, reach: Changes reach every dashboard. People keep what they changed themselves. }
  dashboard_group:
    {
      label: "Members of {name}",
      reach: "Widgets that you add show on the dashboards of the members of {name}, for as long as they are members.",
    }
  group_site:
    { label: All groups, reach: Changes reach every group’s profile. Groups keep what they changed themselves. }
  group_group:
    {
      label: This group,
      reach: Changes reach everyone who visits this group. People keep what they changed themselves.,
    }
  user_site:
    { label: All people, reach: Changes reach every personal profile. People keep what they changed themselves. }
  user_user: { label: Your visitors, reach: Everyone who visits your profile sees these changes. }
status: { saved: Saved, saving: Saving…, unsaved: Not saved }
trouble:
  unreachable: The server cannot be reached.
  busy: The server cannot answer just now.
  signed_out: Your sign-in has ended. Sign in again in a new tab, then retry here.
  held: Your change is not saved yet, and is kept here.
  typed: This is what you typed.
  sign_in: Sign in
  retry: Retry
  give_up: Discard change
  dismiss: Dismiss
question:
  title: Discard what you typed?
  words: It has not been saved.
  keep: Keep editing
  discard: Discard
said:
  undo: Undone.
  redo: Redone.
  changes: "{count, plural, =0 {Nothing changed.} one {Made # change.} other {Made # changes.}}"
  moved: "Moved “{title}” to {slot}, position {position} of {count}."
  place: "It is in {slot}, position {position} of {count}."
  undoable: Undo takes that back.
  elsewhere: The page was updated with a change made elsewhere.
more:
  label: More tools
  history: History
  view_as: View as…
  usage: What people changed
  draft: Work in a draft
  direct: Edit directly
  export: Export as a file
  import: Import a file…
  copy: Copy another group’s profile…
  reset: Reset to the default, keep added widgets
  clear: Start over from the default
  clear_site: Remove all widgets
slot:
  add_to: Add widget to {slot}
  add_before: Add widget before “{title}”
  sizes: { small: small, wide: wide, tall: tall, full: any size }
  names:
    main: Main
    left_sidebar: Left sidebar
    right_sidebar: Right sidebar
    top: Top
    middle: Middle
    left: Left
    right: Right
    top_left: Top left
    top_right: Top right
    middle_left: Middle left
    middle_right: Middle right
  spots:
    across: Row {row}
    left: Row {row} left
    right: Row {row} right
    upper_left: Row {row} upper left
    lower_left: Row {row} lower left
    upper_right: Row {row} upper right
    lower_right: Row {row} lower right
menu:
  label: Menu of “{title}”
  drag: Drag to move
  stays: This widget cannot be moved here
  up: Move up
  down: Move down
  move_to: Move to
  move_to_slot: Move to {slot}
  settings: Settings
  fold: Fold
  unfold: Unfold
  duplicate: Duplicate
  pin: Pin
  unpin: Unpin
  locks: Locks…
  audience: Audience…
  why: Why is this here?
  reset: Reset this widget
  close: Close widget
  remove: Remove
badge:
  pinned: Pinned
  locked: Locked
  added: Added
  changed: Changed
  signed_in: Signed-in people only
  groups: Only {names}
  many_groups: "Only {count, plural, one {# group} other {# groups}}"
panel: { close: Close dialog, cancel: Cancel, save: Save }
add:
  title: Add a widget
  first: It goes first in {slot}. These are the widgets that fit there.
  last: It goes last in {slot}. These are the widgets that fit there.
  after: It goes in {slot}, after “{title}”. These are the widgets that fit there.
  search: Search widgets
  find: Search
  add_named: Add {title}
  none: No widget that fits here matches.
  slot_gone: That slot is no longer in the layout.
settings:
  title: Settings of “{title}”
  widget_title: Title
  preview: Preview
  update_preview: Update the preview
  mend: Nothing was saved. Check the marked fields.
  default: Default
  inherited_default: Inherited default
  inherited: "Inherited from {who, select, site {the site} other {{name}}}"
  changed: Changed by you
  changed_here: Changed here
  locked: "Locked by {who, select, site {the site} other {{name}}}"
  not_personal: Locked to those who placed it
  admin_only: Locked to site admins
  reset: Reset
  reset_named: Reset {label}
  suspended: Your change is kept, and returns when the lock ends.
  rejected: The value stored here no longer applies, so the inherited one is used.
  one_a_line: One on each line.
  secret_kept: Stored. Type to replace it.
  secret_again: Type the secret again.
  pick_colour: Pick a colour
conflict:
  legend: Someone changed this while you were editing. Choose a value, then save.
  mine: Use mine
  theirs: Keep theirs
value: { on: "On", off: "Off", empty: (empty), secret: (a secret) }
why:
  title: Why is “{title}” here?
  placed: "{who, select, site {Set by the site.} you {Added by you.} other {Set by {name}.}}"
  moved: "{who, select, site {The site} you {You} other {{name}}} moved it."
  folded: "{who, select, site {The site} you {You} other {{name}}} folded it."
  unfolded: "{who, select, site {The site} you {You} other {{name}}} unfolded it."
  configured: Its settings were changed here.
  follows: Whatever was not changed here follows the default, now and later.
  displaced: Its own slot is not in this layout, so it shows in the nearest one. It goes back when that slot does.
  locked: "{part}: locked by {who, select, site {the site} other {{name}}}."
  changes: Changed here
  reset_part: Reset {part}
part:
  position: Position
  folded: Folding
  hidden: Closing
  locks: Locks
  move: Position
  remove: Closing
  fold: Folding
  options: All settings
tray:
  title: Closed widgets
  intro: They keep their place and their settings.
  restore: Bring back
  restore_named: Bring back “{title}”
  empty: No widget is closed.
layout:
  title: Choose a layout
  intro: Nothing is lost. A widget whose slot is gone shows in the nearest one, and switching back restores it.
  locked: The layout cannot be changed here.
  custom: Your own
  build: Build your own
  follow: Use the default layout
  names:
    banner: Banner
    pair: Pair
    pair-banner: Pair, then banner
    banner-pair: Banner, then pair
    grid: Grid
    stack: Two banners
    tall-left: Tall on the left
    tall-right: Tall on the right
    columns: Columns
    sidebar-left: Left sidebar
    sidebar-right: Right sidebar
    sidebars: Two sidebars
builder:
  title: Build your own layout
  intro: Each step is saved at once. The widgets of a removed row move to the nearest slot, and none is lost.
  rows: Rows
  no_rows: There are no rows above the main area yet.
  holds: "{count, plural, =0 {No widgets} one {# widget} other {# widgets}}"
  up: Move row {row} up
  down: Move row {row} down
  remove: Remove row {row}
  add: Add a row
  full: A layout has up to {limit} rows.
  closing: Main area
  ready_made: Ready-made layouts
  kinds:
    {
      wide: Wide,
      small_small: Two small,
      tall_tall: Two tall,
      tall_smalls: "Tall, two small",
      smalls_tall: "Two small, tall",
    }
  sidebars: { none: No sidebar, left: Left sidebar, right: Right sidebar, both: Two sidebars }
locks:
  title: Locks of “{title}”
  layer_title: Locks of this page
  intro: A lock deletes nothing. What people changed is set aside, and returns when you unlock it.
  single: Or lock single settings
  move: { label: Pin it, hint: "It keeps its slot, ahead of the widgets that are not pinned." }
  remove: { label: Keep it on the page, hint: Nobody can close it. }
  fold: { label: Lock folding, hint: Nobody can fold or unfold it. }
  options: { label: Lock all its settings, hint: Everyone gets the values set here. }
  layout: { label: Lock the layout, hint: "People can still arrange widgets, but cannot choose another layout." }
  all: { label: Lock the whole page, hint: Everyone sees it exactly as it is set here. }
audience:
  title: Who sees “{title}”?
  intro: For anyone else it leaves no trace. You always see it while editing.
  anyone: Everyone who can see this page
  signed_in: Only people who are signed in
  groups: Only the members of some groups
groups:
  label: Groups
  none: There are no groups to choose from.
  none_chosen: Choose at least one group.
  others: Other groups, by the names in their addresses
view_as:
  title: View as someone else
  intro: This shows the default that such a person gets, never anyone’s own widgets.
  visitor: A visitor who is not signed in
  member: A plain member
  groups: A member of some groups
  show: View
  viewing_visitor: Viewing as a visitor
  viewing_member: Viewing as a plain member
  viewing_groups: Viewing as a member of {names}
  change: Someone else
  back: Back to editing
  not_admitted: Such a person cannot open this page.
history:
  title: History
  intro: The last 90 days. Restoring can be undone, and people’s own changes still apply.
  intro_draft: What was published in the last 90 days. Restoring goes into your draft.
  intro_own: The last 90 days. Restoring can be undone.
  empty: Nothing has been changed here yet.
  starter: Set up with the site
  nobody: Someone without an account
  more: "{count, plural, one {# more change} other {# more changes}}"
  current: Current
  restore: Restore
  beginning: Before the first change
  newest: Newest
  older: Older
usage:
  title: What people changed
  intro: How many closed, folded or moved each widget for themselves. Counts only, up to a minute old.
  widget: Widget
  closed: Closed
  folded: Folded
  moved: Moved
  empty: There are no widgets here yet.
draft:
  label: Draft
  unseen: Only you see this draft. It is kept until you publish or discard it.
  staged: "{count, plural, =0 {Nobody sees your changes until you publish them.} one {# change that nobody else sees yet.} other {# changes that nobody else sees yet.}}"
  waiting: "You have a draft with {count, plural, one {# unpublished change} other {# unpublished changes}}."
  resume: Continue the draft
  review: Review and publish
  title: Publish this draft?
  intro: All its changes go out together, and one Undo takes them back.
  no_effects: Nobody’s own changes are affected.
  empty: This draft has no changes.
  publish: Publish
  published: The draft is published.
  published_value: Published meanwhile
  staged_value: In your draft
  overwrite: Publish with mine
  yield: Publish with theirs
  discard: Discard this draft instead
  discard_warning: Its changes will be gone for good. What is published stays as it is.
  discard_for_good: Discard the draft
  discarded: The draft is discarded.
import:
  title: Import a file
  intro: It replaces what was set here, as one step that you can undo. You see the result first.
  file: A file exported from this site or another
  text: Or paste its text
  nothing: Choose a file, or paste its text.
  too_large: This file is too large to send as a form, which holds 1 MB.
  unchanged: Nothing was changed.
  changes: What changes
  same: Nothing. It is the same as what is here.
  apply: Replace with this
  again: Choose another
copy:
  title: Copy another group’s profile
  intro: Its layout and widgets replace this group’s, as one step that you can undo. You see the result first.
  from: Group to copy from
defaults:
  intro: What people start with. Your changes reach them at once, now and later, and they keep whatever they changed themselves.
  edit: Edit
  edit_named: Edit {name}
  home: { title: Home, about: The first page that everyone sees. }
  dashboard: { title: Dashboard, about: Every person’s dashboard. Groups can add widgets for their members. }
  group: { title: Group profiles, about: The profile of every group. Its admins can build on it. }
  user: { title: Personal profiles, about: The profile of every person. Each can build on their own. }
