empty: There is no question here yet.
empty_admin: Give this poll a question and at least two answers.
set_up: Set up the poll
votes: "{count, plural, =0 {No votes} one {# vote} other {# votes}}"
until: "Open until {date}"
closed: Closed
concealed:
  voted: Results after voting
  closed: Results once it closes
members_only: Only members vote
sign_in: Sign in to vote
withdraw: Withdraw vote
manage: Manage
cancel: Cancel
close: Close the poll
reopen: Open it again
lapsed: To open it again, change its last day in its settings.
reset: Delete all votes
no_answer: That is not one of the answers. They may have just changed.
too_late: This poll has closed.
confirm:
  warning: The votes cannot be brought back.
  keep: Keep them
  delete: Delete for good
