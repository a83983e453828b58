none: There are no widgets here yet.
fold: Show the contents of {title}
loading: Loading…
reload: Still loading. Reload the page in a moment.
failed: This widget is not working right now.
failed_because: "This widget is not working right now: {cause}"
missing: No widget called “{name}” is installed.
unknown_action: This widget has no action called “{name}”.
not_placed: This widget cannot keep anything here yet. Publish it, then use it on the page itself.
state_too_large: This widget is full. It can keep up to {limit}.
sample_owner: Sample group
