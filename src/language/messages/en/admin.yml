title: Administration
site:
  title: Site settings
  look: Name and look
  who: Access
  region: Language and time
  embedding: Embedding
  name: Name of the site
  logo: Logo
  remove_logo: Remove the logo
  standard_accent: Go back to the standard colour
  accent: Accent colour
  accent_hint: It is made lighter or darker where text would be hard to read.
  access: Who can see the site
  sign_up: Who can create an account
  language: Default language
  language_hint: For people whose browser asks for none that the site speaks.
  time_zone: Default time zone
  date_format: Date format
  embed_hosts: Hosts that may be embedded
  embed_hosts_hint: One on each line, such as www.openstreetmap.org. Widgets can frame pages from these hosts only.
access:
  public: Everyone
  signed_in: Only people who are signed in
sign_up:
  open: Anyone
  invitation: People with an invitation
  "off": Nobody
users:
  title: Users
  filter: Show
  all: Everyone
  admins: Admins
  suspended: Suspended
  admin_tag: Site admin
  suspended_tag: Suspended
  joined: Joined {date}
  make_admin: Make site admin
  revoke_admin: Take away admin rights
  suspend: Suspend
  restore: End the suspension
  reset: Make a password reset link
  reset_link: Password reset link for {name}
  delete: Delete
  delete_title: Delete {name}?
  delete_warning: Their account, profile, dashboard, pages, events and pictures are deleted for good. To keep all that, suspend them instead.
  delete_groups: They are the only admin of {groups}. You take their place.
  deleted: The user is deleted.
invitations:
  title: Invite someone
  intro: An invitation is a link that lets one person create an account. You send it to them yourself.
  note: Who is it for?
  make: Make a link
  link: Invitation link
  unnamed: Invitation
  until: Works until {date}
  revoked: The invitation is revoked.
link_once: Copy it now; it is not shown again. It works once, until {date}.
problem:
  last_admin: The site needs an admin. Make someone else a site admin first.
  sign_up_off: Sign-up is turned off. Allow invitations in the site settings first.
  too_many_invitations: There are {limit, number} open invitations, which is the limit.
  bad_colour: "Give a colour such as #2f6f5e."
  bad_host: “{host}” is not a host name, such as www.example.org.
