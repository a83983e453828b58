# Steps in order: `by` makes the edits on one layer, then widgets are used. `as` names a new widget for later steps,
# and any other widget goes by the name of its definition.
- ref: home
  layer: site
  by: amara
  edits:
    - { op: layout, rows: [{ kind: wide, slots: [top] }], sidebars: both }
    - { op: add, as: picture, name: image, slot: left_sidebar, options: { title: The Commons } }
    - { op: add, as: links, name: links, slot: left_sidebar, options: { title: Useful links } }
    - { op: add, name: groups, slot: left_sidebar, options: { limit: 4 } }
    - op: add
      name: json
      slot: left_sidebar
      options:
        title: The river today
        url: https://boathouse.example/river.json
        template: |
          <ul class="tiles">
            <li><b class="figure">{{water}} °C</b><span class="meta">Water</span></li>
            <li><b class="figure">{{level}} m</b><span class="meta">Level</span></li>
          </ul>
    - op: add
      as: notice
      name: note
      slot: top
      options:
        title: Notice
        text: "**The side door is closed this week** while the ramp is built. Please come in from the quay."
    - { op: lock, id: notice, locks: [move, remove] }
    - { op: add, name: events, slot: main, options: { limit: 3 } }
    - { op: add, name: page_list, slot: main, options: { title: News, collection: news, limit: 3 } }
    - op: add
      name: feed
      slot: main
      options: { title: River Gazette, urls: [https://gazette.example/feed.xml] }
    - op: add
      as: poll
      name: poll
      slot: right_sidebar
      options:
        question: What should the old store room become?
        answers: [A tool library, A quiet study room, A darkroom]
    - { op: add, name: members, slot: right_sidebar, options: { limit: 4 } }
    - op: add
      name: calendar
      slot: right_sidebar
      options: { title: Room bookings, urls: [https://rooms.example/hall.ics], limit: 3 }
    - { op: add, name: activity, slot: right_sidebar, options: { limit: 4 } }
  use:
    - { id: picture, action: save, picture: true, input: { alt: A white house with a red roof on a river bank } }
    - { id: links, action: add, input: { group: The house, title: Book a room, url: /pages/handbook/booking-a-room } }
    - {
        id: links,
        action: add,
        input: { group: The house, title: Report a fault, url: "mailto:office@commons.example" },
      }
    - { id: links, action: add, input: { group: Getting here, title: Ferry times, url: https://ferry.example/ } }
    - { id: poll, action: vote, by: [jonas, tomas, priya, daniel, samuel], input: { answer: A tool library } }
    - { id: poll, action: vote, by: [leila, noor, kwame], input: { answer: A quiet study room } }
    - { id: poll, action: vote, by: [elena], input: { answer: A darkroom } }

- ref: dashboard
  layer: site
  by: amara
  edits:
    - { op: layout, layout: sidebar-right }
    - { op: add, name: events, slot: main, options: { limit: 5, everywhere: true } }
    - { op: add, name: activity, slot: main, options: { limit: 6, everywhere: true } }
    - { op: add, as: mine, name: checklist, slot: right_sidebar, options: { title: My list, list: personal } }
    - { op: add, name: clock, slot: right_sidebar, options: { zones: [Europe/Amsterdam, Asia/Tokyo] } }
    - { op: add, name: groups, slot: right_sidebar, options: { title: My groups, show: mine } }
  use:
    - { id: mine, action: add, by: [amara, jonas, mei], input: { text: Cook for the neighbourhood supper } }
    - { id: mine, action: add, by: [amara, jonas, mei], input: { text: Read the handbook, done: true } }

- ref: group:choir
  layer: group
  by: jonas
  edits:
    - { op: add, as: concert, name: checklist, slot: main, after: null, options: { title: Before the concert } }
  use:
    - { id: concert, action: add, input: { text: Have the piano tuned, done: true } }
    - { id: concert, action: add, input: { text: Print 80 programmes } }
    - { id: concert, action: add, by: [mei], input: { text: Borrow music stands from the school } }

- ref: dashboard
  layer: group
  group: choir
  by: jonas
  edits:
    - op: add
      name: note
      slot: main
      after: null
      options: { title: This week, text: "We start with the round, **by heart**. Altos meet ten minutes early." }

- ref: group:garden
  layer: group
  by: tomas
  edits:
    - { op: layout, layout: banner-pair }
    - { op: move, id: profile, slot: top }
    - { op: move, id: members, slot: middle_left }
    - op: add
      as: sowing
      name: poll
      slot: middle_right
      options: { question: What goes in the two free beds?, answers: [Asparagus, Cut flowers, More tomatoes] }
  use:
    - { id: sowing, action: vote, by: [tomas, noor], input: { answer: Asparagus } }
    - { id: sowing, action: vote, by: [mei], input: { answer: More tomatoes } }

- ref: user:mei
  layer: user
  by: mei
  edits:
    - op: add
      name: note
      slot: main
      after: null
      options: { title: Happy to lend, text: "A cargo bike, a preserving pan and far too many seed trays. Just ask." }

# Two people with a home of their own, so that a draft's impact has something to count.
- ref: home
  layer: user
  by: mei
  edits:
    - { op: move, id: links, slot: right_sidebar, after: null }
    - { op: remove, id: json }
- ref: home
  layer: user
  by: priya
  edits:
    - { op: move, id: poll, slot: left_sidebar, after: null }
    - { op: fold, id: links, folded: true }
