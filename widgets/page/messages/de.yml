definition:
  name: Seite
  description: Eine Seite oder ihre Zusammenfassung, etwa die Startseite eines Gruppenwikis.
  options:
    page:
      label: Seite
      description: Ihre Adresse oder Sammlung und Name, etwa handbook/welcome.
    summary:
      label: Nur die Zusammenfassung
      description: Ein kleiner oder breiter Bereich zeigt nie mehr.
    site:
      label: Seiten der Website verwenden
      description: Statt der Seiten dieser Gruppe oder Person.
empty: Hier steht eine Seite deiner Wahl.
missing: Diese Seite ist nicht veröffentlicht oder für dich nicht sichtbar.
choose: Seite wählen
read_more: Weiterlesen
open: Seite öffnen
edit: Seite bearbeiten
