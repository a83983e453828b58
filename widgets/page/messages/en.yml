empty: A page of your choice will stand here.
missing: This page is not published, or you may not see it.
choose: Choose a page
read_more: Read more
open: Open the page
edit: Edit the page
