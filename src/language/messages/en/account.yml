field:
  username: User name
  username_hint: Letters, digits, dots and dashes. It is part of your profile’s address.
  display_name: Display name
  display_name_hint: The name that others see.
  password: Password
  new_password: New password
  current_password: Current password
  password_hint: At least 8 characters. A few unrelated words make a good one.
  language: Language
  time_zone: Time zone
  theme: Theme
sign_in:
  title: Sign in
  provider: Sign in with {label}
  provider_plain: Sign in with your organisation
  or: or
  forgot: Forgot your password? Ask an admin for a reset link.
  new_here: New here?
  signed_out: You are signed out.
demo:
  intro: This is a sample community. Look around as one of its people.
  amara: Site admin
  jonas: Group admin
  mei: Member
sign_up:
  title: Create an account
  invited: You have been invited to {site}.
  have_account: Already have an account?
  done: Welcome! Your account is ready.
set_up:
  title: Set up your site
  intro: Create the first admin account. This link works once.
  submit: Create the admin account
  done: Your site is ready. Press Edit to arrange the home page.
reset:
  title: Choose a new password
  intro: This is for {name}. All sign-ins and API tokens of that account will end.
  submit: Set the password
settings:
  title: Settings
  general: General
  profile: Profile
  security: Security
  tokens: API tokens
  browser_language: Same as my browser
  browser_time_zone: Same as my browser
theme:
  system: Same as my device
  light: Light
  dark: Dark
security:
  change: Change password
  change_hint: Your other browsers will be signed out.
  changed: Your password is changed.
  no_password: You sign in through your organisation, so you have no password here.
  browsers: Where you are signed in
  unknown_browser: Unknown browser
  current: This browser
  since: Since {date}
  end: Sign out
  end_others: Sign out everywhere else
  ended: Signed out there.
tokens:
  intro: A token lets a script use the API as you. It works until you revoke it.
  label: What is it for?
  make: Make a token
  made: Your new token
  yours: Your tokens
  none: You have no tokens.
  unnamed: Unnamed token
  revoke: Revoke
  revoked: The token is revoked.
secret:
  once: Copy it now. It is not shown again.
  copy: Copy
  copied: Copied
save: Save
saved: Saved.
cancel: Cancel
problem:
  wrong_password: That user name or password is not right.
  wrong_current_password: That is not your current password.
  suspended: This account is suspended.
  throttled: Too many attempts. Try again in {minutes, plural, one {# minute} other {# minutes}}.
  bad_name: Use the letters a to z and digits, with dots, dashes or underscores between them.
  name_taken: The name “{name}” is taken.
  no_such_user: There is no user named “{name}”.
  bad_website: Give a web address, such as example.org.
  bad_time_zone: Choose a time zone, such as Europe/Berlin.
  too_many_tokens: You have {limit, number} tokens, which is the limit. Revoke some in your settings.
  sign_up_off: This site does not take new accounts.
  sign_up_by_invitation: You need an invitation to create an account. Ask an admin for a link.
  provider_down: Your organisation’s sign-in service cannot be reached. Please try again in a moment.
  provider_refused: The sign-in was cancelled or refused.
  provider_failed: The answer from your organisation’s sign-in service could not be verified. Try again, or tell an admin.
  provider_expired: That sign-in took too long, or began in another browser. Please try again.
  dead_link:
    setup: This set-up link has expired, or the site has an admin already.
    invitation: This invitation has been used or has expired. Ask an admin for a new one.
    password_reset: This link has been used or has expired. Ask an admin for a new one.
