full:
  chosen: true
  alone: false
  language: en
  home: Europe/Lisbon
  clocks:
    - zone: Europe/Lisbon
      label: Lisbon
      zone_name: Western European Summer Time
      time: 2:10 PM
      difference: today
      date: Wednesday, May 8
      minutes: 850
      night: false
    - {
        zone: Africa/Nairobi,
        label: Nairobi,
        zone_name: East Africa Time,
        time: 4:10 PM,
        difference: today · +2 hr,
        minutes: 970,
      }
    - {
        zone: Asia/Taipei,
        label: Taipei,
        zone_name: Taipei Standard Time,
        time: 9:10 PM,
        difference: today · +7 hr,
        minutes: 1270,
        night: true,
      }
empty:
  chosen: false
  alone: true
  language: en
  home: UTC
  clocks:
    - {
        zone: UTC,
        label: Your time,
        zone_name: Coordinated Universal Time,
        time: 1:10 PM,
        date: "Wednesday, May 8",
        minutes: 790,
      }
