title: Pages
title_of: Pages of {owner}
all: All pages
count: "{count, plural, one {# page} other {# pages}}"
collections: Collections
none: Nothing has been published here yet.
none_admin: Pages live in collections, such as news or a handbook. Start with one.
read_more: Read more
previous: Previous
next: Next
paging: Pages of this list
neighbours: Previous and next page
on_this_page: On this page
contents: Contents
feed: RSS feed
draft: Draft
draft_notice: This is a draft. Only its editors can see it.
drafts: Drafts
no_drafts: You have no drafts here.
changed: Changed {when}
tags: Tags
categories: Categories
no_terms: There are none yet.
tag: Tag
category: Category
in_collection: In {collection}
new: New page
edit: Edit
settings: Settings
cancel: Cancel
audience:
  signed_in: Signed-in users
  members: Members
search:
  title: Search
  label: Search pages
  results: Results for “{words}”
  none: No page holds all of these words.
  hint: Every word must occur, in any letter case. Put a phrase in quotes.
editor:
  new_in: New page in {collection}
  edit_title: Edit “{title}”
  write: Write
  preview: Preview
  details: Details
  picture: Add a picture
  upload: Upload
  uploading: Uploading…
  upload_failed: The picture could not be sent. Please try again.
  preview_failed: The preview could not be loaded. Your text is safe here.
  markdown_hint: "Markdown works here: **bold**, [a link](https://example.org), ## headings, lists and tables."
  html_hint: This page is written in HTML.
  save: Save
  save_draft: Save draft
  publish: Publish
  unpublish: Make it a draft
  delete: Delete
  delete_title: Delete “{title}”?
  delete_warning: The page and its history are deleted for good, and its addresses stop working.
  saved: The page was saved.
  draft_saved: The draft was saved.
  published: The page is published.
  deleted: The page was deleted.
  theirs: The version that was saved meanwhile
  field:
    title: Title
    body: Text
    date: Date
    tags: Tags
    categories: Categories
    name: Name
    permalink: Permalink
    metadata: Other metadata
  hint:
    date: As 2030-05-31, with a time if you like.
    tags: Separated by commas.
    categories: Separated by commas. code/android is one category.
    name: Its path in the collection, such as rooms/kitchen. Left empty, it follows the title.
    permalink: Left empty, it follows the collection.
    metadata: YAML or JSON. Any key is kept.
history:
  title: History
  title_of: History of “{title}”
  back: Back to the page
  current: Current
  source: Source
  restore: Restore this text
  restored: The earlier text was restored.
  kind:
    saved: Saved
    imported: Imported
    restored: Restored
    refused: Not saved, because the page had changed
collection:
  new: New collection
  create: Create the collection
  settings_of: Settings of {collection}
  created: The collection is ready for its first page.
  save: Save settings
  saved: The settings were saved.
  delete: Delete the collection
  delete_title: Delete {collection}?
  delete_warning: All of its pages and drafts are deleted for good, with their history.
  deleted: The collection was deleted.
  lists: Lists
  more: Order, addresses and layout
  pages: Pages
  field:
    name: Name in addresses
    title: Title
    description: Description
    visibility: Who can read it
    writers: Who can write in it
    sort: Sort by
    direction: Direction
    pageSize: Pages in one list
    latest: Number of latest
    summaryBy: Summary
    summaryCount: N
    permalink: Permalink format
    layout: Layout
    scaffold: Scaffold for new pages
  hint:
    name: Such as posts or handbook. Left empty, it follows the title.
    sort: date, title, filename or any metadata key.
    summaryBy: An element with the class “summary” always wins.
    permalink: "“preserve”, or a path with :year :month :day :i_month :i_day :title :filename :path :relative_path :categories or any metadata key. Old addresses redirect."
    layout: article, handbook, or one of this site's own.
    scaffold: "What a new page starts as. '{{DATE}}' becomes the day, and '{{NOW}}' the day and time."
  choice:
    public: Everyone
    signed_in: Signed-in users
    members: Members
    admins: Admins
    asc: Ascending
    desc: Descending
    lines: The first N lines
    heading: The text before the Nth heading
problem:
  bad_owner: Name the owner as site, group:NAME or user:NAME.
  no_owner: There is no {owner}.
  no_collection: There is no collection named {name}.
  no_page: There is no page named {name}.
  stale: Someone else saved this page while you were working, so yours was not saved. Both texts are kept in its history. Saving again makes yours the current one.
  stale_restore: The page has changed since you opened its history, so nothing was restored. Please look again.
  bad_date: “{date}” is not a date that can be read in only one way. Write it as 2030-05-31.
  bad_metadata: "Line {line}: {reason}"
  name_taken: There is already a page named {name}.
  collection_taken: There is already a collection named {name}.
  many_collections: There can be at most {limit, number} collections here.
  clash_route: The address {address} clashes with Mullion's own {route}.
  clash_page: The address {address} belongs to the page “{title}” ({name}).
  clash_hidden: The address {address} belongs to another page.
  clash_collection: The address {address} belongs to the collection {name}.
  layout_name: A layout's name has only letters, digits, - and _.
  no_layout: There is no layout named {name}.
  long_body: The text is over {limit, number} characters. Split it into several pages.
  long_metadata: The metadata is over {limit, number} characters.
  long_name: The name is over {limit, number} characters.
  long_address: The address is over {limit, number} characters.
  many_terms: A page can have at most {limit, number} tags, and as many categories.
  long_term: A tag or category can have at most {limit, number} characters.
