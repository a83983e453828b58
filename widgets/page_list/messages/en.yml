empty: Nothing has been published here yet.
no_match: No page fits this list yet.
all: All pages
add: Write a page
previous: Previous
next: Next
position: "{page, number} of {count, number}"
