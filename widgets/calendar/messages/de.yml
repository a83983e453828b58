unset: Hier erscheinen Termine aus einem anderen Kalender.
add: Kalender hinzufügen
empty: Es stehen keine Termine an.
untitled: Termin ohne Titel
all_day: Ganztägig
today: Heute
tomorrow: Morgen
earlier: Früher
later: Später
agenda: Liste
month: Monat
more: "+{count, number} weitere"
day_events: "{day}: {count, plural, one {# Termin} other {# Termine}}"
cut_off: "{host}: Ein Termin wiederholt sich zu oft, daher ist die Liste gekürzt."
too_many: "Nur die ersten {count, number} Termine sind aufgeführt."
unknown_zones: "{host}: Zeiten in einer unbekannten Zeitzone ({zones}) erscheinen so, wie sie geschrieben sind."
unreadable: "{host}: Datum oder Wiederholung von {count, plural, one {# Termin} other {# Terminen}} ist nicht lesbar."
bad_range: "„from“ und „to“ müssen Tage wie 2030-01-31 sein, der frühere zuerst."
definition:
  name: Kalender
  description: Termine aus anderen Kalendern, als Liste oder als Monat.
  options:
    urls:
      {
        label: Adressen,
        description: "Von einer iCalendar-Datei (.ics oder webcal). Wer das Widget sieht, kann die Adresse lesen.",
      }
    view:
      label: Ansicht
      description: Ein kleiner oder breiter Platz zeigt den Monat wochenweise.
      choices: { agenda: Liste, month: Monat }
    limit:
      {
        label: Termine auf einmal,
        description: "In der Liste. Ein kleiner Platz zeigt bis zu 3, ein breiter bis zu 4.",
      }
    week_start:
      label: Wochenbeginn
      description: Automatisch richtet sich nach der Sprache der jeweiligen Person.
      choices: { automatic: Automatisch, monday: Montag, sunday: Sonntag, saturday: Samstag }
