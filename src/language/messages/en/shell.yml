skip: Skip to the content
navigation: Site
account: Your account
my_profile: My profile
settings: Settings
sign_in: Sign in
sign_up: Sign up
sign_out: Sign out
made_with: Runs on Mullion
api: API
sample: This is sample data. The people, groups and events are made up.
sample_sign_in: Look around as one of them
offline: The server could not be reached. Nothing was saved, and what you typed is still here.
invited: Invited
invitations: "{count, plural, one {# invitation} other {# invitations}}"
requests: "{count, plural, one {# request} other {# requests}}"
section: { home: Home, dashboard: Dashboard, pages: Pages, events: Events, groups: Groups, people: People }
tab: { profile: Profile, events: Events, pages: Pages, members: Members, settings: Settings }
admin: { title: Administration, site: Site, users: Users, defaults: Defaults }
role: { admin: You are an admin, member: You are a member }
group: { public: Public group, signed_in: Group for signed-in users, members: Private group }
edit:
  button: Edit
  members: { label: For members’ dashboards, hint: Add widgets that every member gets. }
  home:
    site: { label: For everyone, hint: People keep their own changes. }
    user: { label: Only for you, hint: Nobody else sees it. }
  dashboard:
    site: { label: For everyone, hint: The default of all dashboards. }
    group: { label: "For members of {title}", hint: Add widgets to their dashboards. }
    user: { label: Only for you, hint: Nobody else sees it. }
  group:
    site: { label: For all groups, hint: The default of every group’s profile. }
    group: { label: For this group, hint: Everyone who visits it sees it. }
    user: { label: Only for you, hint: Nobody else sees it. }
  user:
    site: { label: For all people, hint: The default of every personal profile. }
    user: { label: Your profile, hint: Everyone who visits it sees it. }
error:
  unauthenticated: You are not signed in
  forbidden: That is not allowed
  not_found: Not found
  locked: That is locked
  conflict: That cannot be done as things are
  too_large: That is too large
  invalid: That did not work
  rate_limited: Too many tries
  fault: Something went wrong
  widget_failed: A widget failed
  unavailable: Not available just now
  posted: Go back in your browser to find what you typed.
  reference: "For the site’s admin:"
  home: Go to the home page
leave:
  place: Only an admin of this group can let you back in.
  role: Only another admin can make you an admin again.
  stay: Stay
  anyway: Leave the group
