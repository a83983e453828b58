empty: There is no picture here yet.
upload: Upload a picture
change: Change picture
file: Picture
file_hint: JPEG, PNG, WebP, GIF or AVIF, up to 20 MB.
alt: Description
alt_hint: What it shows, for people who cannot see it.
caption: Caption
link: Link
save: Save
remove: Remove picture
saved: The picture is saved.
removed: The picture is removed.
no_file: Choose a picture to upload.
bad_link: That is not a web address.
