all:
  tags: All tags
  categories: All categories
empty:
  tags: Tags appear here once pages have them.
  categories: Categories appear here once pages have them.
add: Write a page
