full:
  any: true
  all: All tags
  all_url: "#"
  terms:
    - { name: garden, url: "#", count: 12, figure: "12", share: "1.00" }
    - { name: kitchen, url: "#", count: 4, figure: "4", share: "0.33" }
    - { name: meetings, url: "#", count: 9, figure: "9", share: "0.75" }
    - { name: music, url: "#", count: 2, figure: "2", share: "0.17" }
    - { name: workshop, url: "#", count: 7, figure: "7", share: "0.58" }
empty: { any: false, terms: [], nothing: Tags appear here once pages have them., new_url: "#" }
