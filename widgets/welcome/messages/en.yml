greeting:
  admin: Everything on this page is a widget. What you arrange here reaches everyone, and people keep what they changed for themselves.
  member: Welcome to {site}. Everything on this page is a widget. What you change with Edit is yours alone, and you still get the admins’ later changes.
  visitor: Welcome to {site}. Everything on this page is a widget, and members can arrange them as they like.
step:
  arrange: { label: Arrange this page, hint: "Add, move and pin widgets." }
  brand: { label: Make it your own, hint: Set a logo and a colour. }
  invite: { label: Invite people, hint: Send each of them a link. }
  personalise: { label: Arrange your dashboard, hint: Nobody else sees it. }
  profile: { label: Fill in your profile, hint: Add a picture and a few words. }
  groups: { label: Find a group, hint: Its events reach your dashboard. }
  sign_in: { label: Sign in, hint: Get a dashboard of your own. }
