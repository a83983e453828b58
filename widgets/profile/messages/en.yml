empty: There is no summary yet.
write: Write one
edit: Edit profile
since:
  user: "Joined in {date}"
  group: "Started in {date}"
audience:
  public: Visible to everyone
  signed_in: Visible after signing in
  members: Visible to members only
