definition:
  name: Checkliste
  description: Aufgaben zum Abhaken, gemeinsam oder jede Person für sich.
  options:
    list:
      label: Wessen Liste
      description: Eine gemeinsame Liste ändern die Mitglieder zusammen. Auf dem Profil einer Person ändert nur sie die Liste.
      choices: { shared: Eine Liste für alle, personal: Jede Person hat ihre eigene }
progress: "{done, number} von {total, number} erledigt"
all_done: Alles erledigt
only_you: Nur du
show_all: "Alle {count, number} anzeigen"
show_fewer: Weniger anzeigen
new_item: Neuer Eintrag
add_item: Eintrag hinzufügen …
add: Hinzufügen
edit: Bearbeiten oder verschieben
edit_item: "„{text}“ bearbeiten oder verschieben"
drag: In dieser Liste oder in eine andere ziehen
text: Text
save: Speichern
up: Nach oben
down: Nach unten
other_list: In eine andere Liste
move: Verschieben
delete: Löschen
close: Schließen
clear: Erledigte löschen
sign_in: Anmelden
moved: "Nach „{title}“ verschoben."
gone: Dieser Eintrag steht nicht mehr auf der Liste.
no_list: Diese Checkliste ist nicht auf dieser Seite.
full: "Eine Liste fasst bis zu {limit, number} Einträge. Lösche zuerst einige."
empty:
  shared: Noch nichts zu tun. Füge unten den ersten Eintrag hinzu.
  personal: Noch nichts zu tun. Nur du siehst, was du hinzufügst.
  reader: Auf dieser Liste steht noch nichts.
  visitor: Melde dich an, um hier eine eigene Liste zu führen.
confirm:
  warning: Die erledigten Einträge lassen sich nicht wiederherstellen.
  keep: Behalten
  delete: Endgültig löschen
