title: Groups
all: All groups
mine: My groups
none: There are no groups to show yet.
member_count: "{count, plural, one {# member} other {# members}}"
new:
  title: New group
  intro: You will be its first admin.
  submit: Create the group
  done: Your group is ready. Press Edit to arrange its profile.
field:
  title: Name of the group
  name: Short name
  name_hint: It is part of the group’s address and cannot be changed. Leave it empty to get one from the name.
  joining: How people join
  directory_name: Directory group
  directory_name_hint: People whose single sign-on names this group become members when they sign in.
visibility:
  public: Everyone
  signed_in: People who are signed in
  members: Only members
joining:
  open: Open to all
  request: By request
  invitation: By invitation
role:
  admin: Admin
  member: Member
join:
  join: Join
  ask: Ask to join
  accept: Accept
  decline: Decline
  stay: Stay
  leave: Leave
  withdraw: Withdraw
  invited: Invited
  requested: Requested
  active_notice: You are a member now.
  requested_notice: Your request has gone to the group’s admins.
  left_notice: You are not in that group now.
pending:
  title: Invitations and requests
  invited: You are invited to join.
  requested: You asked to join. An admin has yet to answer.
  imposed: An admin of the group added you. If you stay, its members can see what you share only with your groups.
  open: Anyone who is signed in can join this group.
  request: The admins of this group decide who joins.
members:
  title: Members
  of: Members of {title}
  requests: Asking to join
  invitations: Invited
  see_all: See all
  invite_title: Invite someone
  invite: Invite
  invite_hint: They find the invitation on their Groups page.
  share: You can also share this link, which lets people join or ask to.
  approve: Approve
  actions: Actions for {name}
  make_admin: Make admin
  make_member: Make a plain member
  remove: Remove from the group
  invited_notice: The invitation is waiting for them.
  removed_notice: Removed.
settings:
  title: Settings of {title}
  delete: Delete the group
  delete_title: Delete {title}?
  delete_warning: Its profile, widgets, events, pages and pictures are deleted for good. Its members keep their accounts.
  deleted: The group is deleted.
problem:
  last_admin: A group needs an admin. Make someone else an admin first.
  gone: That person has left, or has withdrawn their request.
  by_invitation: You need an invitation to join this group.
  already_member: They are a member already.
  reserved_name: That name is reserved. Please choose another.
  hidden_and_open: A group that only members see cannot be open to all. Choose by request or by invitation.
  too_many: You run {limit, number} groups, which is the limit.
  directory_taken: That directory group already belongs to “{title}”.
