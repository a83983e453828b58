# By owner and collection, oldest first. `day` counts from today, and `by` is the author if the owner's admin is not.
# Every other key but `draft` and `body` is front matter.
site:
  handbook:
    settings:
      title: Handbook
      description: How the house works.
      layout: handbook
      sort: order
      direction: asc
      writers: members
    pages:
      - title: Welcome
        order: 1
        tags: [newcomers]
        body: |
          Riverside Commons is run by the people who use it. Membership is free, and any member can book a room or start a group.

          ## Opening hours

          The house is open from 9:00 to 22:00, and until 18:00 on Sundays.

          ## Who to ask

          Start at the front office. Every member can correct this handbook.
      - title: Booking a room
        order: 2
        tags: [building]
        body: |
          Ask at the front office at least two days ahead. Groups that meet every week come first.

          | Room | Seats | Has |
          | --- | ---: | --- |
          | Main hall | 120 | A piano and a kitchen |
          | Library room | 20 | A projector |
          | Workshop | 12 | Benches and hand tools |
      - title: Locking up
        order: 3
        tags: [building, safety]
        body: |
          If you are the last to leave:

          1. Close the windows on the river side.
          2. Turn off the urn in the kitchen.
          3. Lock the quay door, and put the key through the office's letterbox.
  news:
    settings:
      title: News
      description: What is happening in and around the house.
      writers: members
      summaryCount: 1
    pages:
      - title: Plans for the summer fair
        draft: true
        body: We are looking for a band, a marquee and someone who can judge marrows.
      - title: A record harvest from the garden
        by: tomas
        day: -9
        tags: [garden, volunteers]
        body: |
          Sixteen beds gave 212 kilos this year, and a third of it went to the food bank. Two beds are free for next season.
      - title: Help us choose a use for the store room
        by: kwame
        day: -4
        tags: [building, decisions]
        body: |
          The store room is empty at last, and there are three proposals for it. Vote in the poll on the home page.

          | Proposal | Cost | Needs |
          | --- | ---: | --- |
          | A tool library | €900 | Shelves and a lending rota |
          | A quiet study room | €1,400 | Desks and better heating |
          | A darkroom | €2,100 | A sink and a fan |
      - title: The workshop has a new roof
        by: priya
        day: -1
        tags: [building, volunteers]
        body: |
          After three weekends and eleven volunteers, the buckets have been retired. The workshop opens again this week.

          ## What changed

          The new roof has two skylights, so the benches get daylight for the first time. Its gutters feed the garden's water butts.

          ## What is left

          The walls need painting. If you can spare an afternoon, tell the front office.
choir:
  notes:
    settings: { title: Notes, writers: members }
    pages:
      - title: The concert programme
        day: -2
        tags: [concert]
        body: |
          Nine songs and no interval. We open with the round, so please learn it by heart.
      - title: New to the choir?
        day: -20
        body: |
          Come to any rehearsal and sit wherever you like. You do not need to read music.
garden:
  diary:
    settings: { title: Diary, writers: members }
    pages:
      - title: The garlic is in
        day: -6
        body: Two rows in bed four, under straw. Please do not weed them.
mei:
  diary:
    settings: { title: Diary }
    pages:
      - title: My first month by the river
        day: -3
        body: I came for a bed in the garden, and left with a seat among the altos. Nobody warned me about the round.
jonas:
  notes:
    settings: { title: Notes }
    pages:
      - title: Five minutes of warming up
        day: -12
        body: Hum, yawn, and slide from your lowest note to your highest. The ferry is a good place to practise.
