unit: "{count, plural, one {member} other {members}}"
all: "All members ({count})"
joined: "Joined {date}"
admin: Admin
empty: Nobody has joined yet.
private: The members here do not show their profiles to everyone.
sign_in: Sign in
open: Open the list
