definition:
  name: Uhr
  description: Die Uhrzeit an Orten deiner Wahl.
  options:
    zones:
      label: Zeitzonen
      description: Etwa Europe/Lisbon. Ohne Angabe sieht jede Person ihre eigene. Ein kleiner Bereich zeigt bis zu 4, ein breiter bis zu 6.
    labels:
      label: Namen
      description: Wie jede Zone heißen soll, in derselben Reihenfolge, etwa „Zentrale“. Sonst steht dort ihre Stadt.
    hours:
      label: Stunden
      description: Wie die Uhrzeit geschrieben wird.
      choices: { language: Wie in der jeweiligen Sprache üblich, h23: 24 Stunden, h12: 12 Stunden }
your_time: Deine Zeit
choose: Zeitzonen wählen
