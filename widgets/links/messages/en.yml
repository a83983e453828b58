empty: There are no links here yet.
add: Add a link
edit: Edit
edit_link: "Edit “{title}”"
edit_group: "Edit the group “{name}”"
save: Save
close: Close
up: Move up
down: Move down
delete: Delete
delete_group: "Delete {count, plural, one {its link} other {its # links}}"
show_all: "Show all {count, number}"
show_fewer: Show fewer
fields: { url: Address, title: Title, group: Group, note: Note }
added: "Added “{title}”."
gone: That link is no longer here.
bad_url: That is not a web address.
full: "This widget holds up to {limit, number} links. Delete some first."
import:
  open: Import bookmarks
  submit: Import
  file: Bookmarks file
  hint: In your browser's bookmark manager, choose to export as HTML. Folders become groups.
  replace: Delete the links that are here now
  no_file: Choose a file to import.
  no_bookmarks: That file holds no bookmarks. Export them from your browser as HTML, and choose that file.
  zip: That is a ZIP archive. Unpack it, and choose the HTML file of bookmarks inside.
  too_many: "That file holds more than {limit, number} bookmarks. Export a part of them."
  done: "{count, plural, =0 {No links were imported.} one {Imported # link.} other {Imported # links.}}"
  name: "“{name}”"
  others: "{count, number} more"
  not_web: "Skipped {count, number} with no web address: {names}."
  too_long: "Skipped {count, number} with too long an address: {names}."
  already_here: "Skipped {count, number} that {count, plural, one {is} other {are}} already here: {names}."
  no_room: "Skipped {count, number} because this widget is full: {names}."
  secret: "{count, plural, one {# was marked private, but is} other {# were marked private, but are}} shown to everyone who sees this widget."
  doubtful: The file's encoding was unclear. If some titles look wrong, save it as UTF-8 and import it in place of these links.
confirm:
  warning: The links of this group cannot be brought back.
  keep: Keep them
  delete: Delete for good
