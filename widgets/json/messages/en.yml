unset: Figures from another service will show here.
add: Add an address
untemplated: The data has arrived. A site admin can write the template that shows it.
names: "There is no template yet. It could use these tags:"
blank: There is nothing to show right now.
updated: "From {host}, updated {age}"
