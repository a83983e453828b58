full:
  ready: true
  question: When should we hold the summer party?
  turnout: 20 votes
  closed: false
  lapsed: false
  voting: true
  voted: false
  deadline: null
  concealed: null
  managing: false
  manage_url: "#"
  back_url: "#"
  answers:
    - {
        text: Friday evening,
        index: 0,
        chosen: false,
        result: { width: 25, share: 25%, count: 5 votes, winner: false },
      }
    - { text: Saturday afternoon, index: 1, chosen: true, result: { width: 60, share: 60%, count: 12 votes } }
    - { text: Sunday morning, index: 2, chosen: false, result: { width: 15, share: 15%, count: 3 votes } }
empty: { ready: false, answers: [] }
