title: Termine
title_of: "Termine · {owner}"
all: Alle Termine
all_day: Ganztägig
upcoming: Kommende
past: Vergangene
ongoing: Läuft gerade
ended: Vorbei
with_groups: Mit meinen Gruppen
only_here: Ohne meine Gruppen
none: Es stehen keine Termine an.
none_past: Es gibt keine vergangenen Termine.
paging: Seiten der Termine
previous: Vorige Seite
next: Nächste Seite
in_zone: "Zeitzone: {zone}"
subscribe: Abonnieren
feed_address: Kalenderadresse
feed_hint: Füge diese Adresse deiner Kalender-App hinzu, dann bleiben die öffentlichen Termine dort aktuell.
download: Einmal herunterladen
to_calendar: In meinen Kalender
add: Termin hinzufügen
edit: Bearbeiten
edit_title: Termin bearbeiten
star_named: "Stern für „{title}“"
save: Termin speichern
cancel: Abbrechen
delete: Löschen
delete_title: "„{title}“ löschen?"
delete_warning: Der Termin wird für alle gelöscht. Das lässt sich nicht rückgängig machen.
saved: Der Termin ist gespeichert.
deleted: Der Termin ist gelöscht.
audience:
  signed_in: Nur für Angemeldete
  members: Nur für Mitglieder
  groups: Nur bei gemeinsamer Gruppe
field:
  title: Titel
  start: Erster Tag
  startTime: Beginn
  end: Letzter Tag
  endTime: Ende
  wholeDay: Ganztägig
  timeZone: Zeitzone
  location: Ort
  description: Beschreibung
  visibility: Wer ihn sehen kann
  starred: Mit Stern
hint:
  end: Nur bei mehrtägigen Terminen.
  end_time: Ohne Angabe dauert er eine Stunde.
  time_zone: Gilt für die Zeiten oben. Alle sehen sie in ihrer eigenen.
  description: Markdown funktioniert hier.
  starred: Ein Widget lässt sich so einstellen, dass es nur Termine mit Stern zeigt.
problem:
  unreadable: "„{text}“ ist kein gültiger Zeitpunkt. Schreibe ihn wie 2030-05-11 oder 2030-05-11 18:00."
  year: "Wähle ein Jahr von {first} bis {last}."
  mixed: Gib Beginn und Ende beide mit oder beide ohne Uhrzeit an.
  ends_first: Das Ende liegt vor dem Beginn.
  skipped_time: "{time} gibt es an diesem Tag in {timeZone} nicht, weil die Uhren vorgestellt werden."
  no_start_time: Gib den Beginn an oder markiere den Termin als ganztägig.
  no_end_time: Gib an, wann er am letzten Tag endet.
  too_many: "Hier ist Platz für {limit, number} Termine. Lösche zuerst einige alte."
  changed: Jemand hat diesen Termin inzwischen geändert. Nichts wurde gespeichert. Speichere erneut, um diese Fassung zu ersetzen.
  bad_owner: "Gib als Eigentümer site, group:NAME oder user:NAME an."
