name: Poll
description: One question, one vote each, and the results as bars.
icon: vote
partials: { small: small, wide: wide, tall: tall, full: full }
refresh: 60
options:
  - name: question
    label: Question
    description: What people are asked.
    type: string
    max: 500
    personal: false
  - name: answers
    label: Answers
    description: Two or more. Votes go with an answer's words, so reordering keeps them and rewording does not.
    type: string
    list: true
    max: 200
    max_items: 30
    personal: false
  - name: closes
    label: Last day to vote
    description: It closes when that day ends in the site's time zone. Leave it empty to close it by hand.
    type: date
    personal: false
  - name: voters
    label: Who may vote
    description: On the site's own pages, everyone who is signed in is a member.
    type: choice
    choices: { members: Members, signed_in: Anyone who is signed in }
    personal: false
  - name: results
    label: Show the results
    description: Admins always see them. Nobody sees who voted for what.
    type: choice
    choices: { always: Always, voted: After voting, closed: Once it has closed }
    personal: false
