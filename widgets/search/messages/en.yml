label: Search pages
submit: Search
hint: Looks in titles, texts and tags.
none: No page holds all of these words.
all: All results
