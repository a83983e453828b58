full:
  action: "#"
  words: keys
  none: false
  all_url: "#"
  results:
    - title: Opening and locking up
      url: "#"
      snippet:
        [{ text: "The ", hit: false }, { text: keys, hit: true }, { text: " hang behind the front desk.", hit: false }]
    - title: Your first week
      url: "#"
      snippet: [{ text: "Ask any admin for a set of ", hit: false }, { text: keys, hit: true }, { text: ., hit: false }]
empty: { action: "#", words: "", none: false, all_url: null, results: [] }
