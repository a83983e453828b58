progress: "{done, number} of {total, number} done"
all_done: All done
only_you: Only you
show_all: "Show all {count, number}"
show_fewer: Show fewer
new_item: New item
add_item: Add an item…
add: Add
edit: Edit or move
edit_item: "Edit or move “{text}”"
drag: Drag within this list, or to another
text: Text
save: Save
up: Move up
down: Move down
other_list: Move to another list
move: Move
delete: Delete
close: Close
clear: Delete ticked items
sign_in: Sign in
moved: "Moved to “{title}”."
gone: That item is no longer on this list.
no_list: That checklist is not on this page.
full: "A list holds up to {limit, number} items. Delete some first."
empty:
  shared: Nothing to do yet. Add the first item below.
  personal: Nothing to do yet. Only you see what you add.
  reader: There is nothing on this list yet.
  visitor: Sign in to keep a list of your own here.
confirm:
  warning: The ticked items cannot be brought back.
  keep: Keep them
  delete: Delete for good
