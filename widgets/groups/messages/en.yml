members: "{count, plural, one {# member} other {# members}}"
many_members: "{count, number}+ members"
all: All groups
find: Find a group
start: Start a group
join: { label: Join, description: "Join {title}" }
ask: { label: Ask to join, description: "Ask to join {title}" }
accept: { label: Accept, description: "Accept the invitation to {title}" }
status: { admin: Admin, member: Member, requested: Asked }
empty:
  all: There are no groups yet.
  mine: You have not joined a group yet.
  owner: There are no groups to show here.
  visitor: Sign in to see your groups.
