definition:
  name: Links
  description: Links in Gruppen, direkt bearbeitet oder aus den Lesezeichen eines Browsers importiert.
  options:
    new_tab: { label: In neuem Tab öffnen, description: Links zu anderen Websites lassen diese Seite offen. }
empty: Hier gibt es noch keine Links.
add: Link hinzufügen
edit: Bearbeiten
edit_link: "„{title}“ bearbeiten"
edit_group: "Gruppe „{name}“ bearbeiten"
save: Speichern
close: Schließen
up: Nach oben
down: Nach unten
delete: Löschen
delete_group: "{count, plural, one {Ihren Link} other {Ihre # Links}} löschen"
show_all: "Alle {count, number} anzeigen"
show_fewer: Weniger anzeigen
fields: { url: Adresse, title: Titel, group: Gruppe, note: Notiz }
added: "„{title}“ hinzugefügt."
gone: Dieser Link ist nicht mehr hier.
bad_url: Das ist keine Webadresse.
full: "Dieses Widget fasst bis zu {limit, number} Links. Lösche zuerst einige."
import:
  open: Lesezeichen importieren
  submit: Importieren
  file: Lesezeichendatei
  hint: Wähle in der Lesezeichenverwaltung deines Browsers den Export als HTML. Ordner werden zu Gruppen.
  replace: Die bisherigen Links löschen
  no_file: Wähle eine Datei zum Importieren.
  no_bookmarks: Diese Datei enthält keine Lesezeichen. Exportiere sie im Browser als HTML und wähle diese Datei.
  zip: Das ist ein ZIP-Archiv. Entpacke es und wähle die HTML-Datei mit den Lesezeichen darin.
  too_many: "Diese Datei enthält mehr als {limit, number} Lesezeichen. Exportiere einen Teil davon."
  done: "{count, plural, =0 {Keine Links importiert.} one {# Link importiert.} other {# Links importiert.}}"
  name: "„{name}“"
  others: "{count, number} weitere"
  not_web: "{count, number} ohne Webadresse übersprungen: {names}."
  too_long: "{count, number} mit zu langer Adresse übersprungen: {names}."
  already_here: "{count, number} übersprungen, da schon vorhanden: {names}."
  no_room: "{count, number} übersprungen, da dieses Widget voll ist: {names}."
  secret: "{count, plural, one {# war als privat markiert, ist} other {# waren als privat markiert, sind}} aber für alle sichtbar, die dieses Widget sehen."
  doubtful: Die Kodierung der Datei war unklar. Sehen manche Titel falsch aus, speichere sie als UTF-8 und importiere sie anstelle dieser Links.
confirm:
  warning: Die Links dieser Gruppe lassen sich nicht wiederherstellen.
  keep: Behalten
  delete: Endgültig löschen
