unset: Headlines from a blog or a news site will show here.
add: Add a feed
empty: Nothing has been published yet.
untitled: Untitled
