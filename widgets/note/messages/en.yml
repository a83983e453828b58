empty: Nothing has been written here yet.
write: Write this note
read_more: Read more
read_less: Show less
