title: People
search: Search by name
find: Search
none: Nobody to show yet.
no_match: No name matches that search.
paging: Pages of this list
first_page: Back to the start
next_page: Next
profile:
  view: View profile
  summary: About
  location: Location
  website: Website
  picture: Picture
  picture_hint: JPEG, PNG, GIF, WebP or AVIF, up to 20 MB.
  remove_picture: Remove the picture
  visibility: Who can see it
visibility:
  public: Everyone
  signed_in: People who are signed in
  members: Only people in my groups
