title: "Bearbeiten: {name}"
not_an_edit: Das ist keine Änderung. Erwartet wird JSON.
bar:
  label: Bearbeitungsmodus
  editing_for: Bearbeiten für
  add: Widget hinzufügen
  layout: Layout
  locks: Sperren
  locks_layout: Layout gesperrt
  locks_all: Seite gesperrt
  tray: Geschlossen
  undo: Rückgängig
  redo: Wiederholen
  done: Fertig
scope:
  personal:
    { label: Nur mich, reach: "Niemand sonst sieht diese Änderungen, und Neues aus der Vorgabe kommt weiter an." }
  home_site: { label: Alle, reach: Änderungen erreichen alle. Eigene Änderungen der anderen bleiben. }
  dashboard_site: { label: Alle, reach: Änderungen erreichen jedes Dashboard. Eigene Änderungen der anderen bleiben. }
  dashboard_group:
    {
      label: "Mitglieder von {name}",
      reach: "Hinzugefügte Widgets erscheinen auf den Dashboards der Mitglieder von {name}, solange sie Mitglied sind.",
    }
  group_site:
    { label: Alle Gruppen, reach: Änderungen erreichen jedes Gruppenprofil. Eigene Änderungen der Gruppen bleiben. }
  group_group:
    {
      label: Diese Gruppe,
      reach: "Änderungen erreichen alle, die diese Gruppe besuchen. Ihre eigenen Änderungen bleiben.",
    }
  user_site:
    {
      label: Alle Personen,
      reach: Änderungen erreichen jedes persönliche Profil. Eigene Änderungen der anderen bleiben.,
    }
  user_user: { label: Meine Besucher, reach: "Alle, die das Profil besuchen, sehen diese Änderungen." }
status: { saved: Gespeichert, saving: Speichert …, unsaved: Nicht gespeichert }
trouble:
  unreachable: Der Server ist nicht erreichbar.
  busy: Der Server kann gerade nicht antworten.
  signed_out: Die Anmeldung ist abgelaufen. Bitte in einem neuen Tab anmelden und es dann hier erneut versuchen.
  held: Die Änderung ist noch nicht gespeichert und bleibt hier erhalten.
  typed: Das waren die Eingaben.
  sign_in: Anmelden
  retry: Erneut versuchen
  give_up: Änderung verwerfen
  dismiss: Ausblenden
question:
  title: Eingaben verwerfen?
  words: Sie sind nicht gespeichert.
  keep: Weiter bearbeiten
  discard: Verwerfen
said:
  undo: Rückgängig gemacht.
  redo: Wiederholt.
  changes: "{count, plural, =0 {Nichts hat sich geändert.} one {# Änderung vorgenommen.} other {# Änderungen vorgenommen.}}"
  moved: "„{title}“ nach „{slot}“ verschoben, Platz {position} von {count}."
  place: "Es steht in „{slot}“ auf Platz {position} von {count}."
  undoable: „Rückgängig“ nimmt das zurück.
  elsewhere: Die Seite zeigt jetzt eine Änderung von anderswo.
more:
  label: Weitere Werkzeuge
  history: Verlauf
  view_as: Ansehen als …
  usage: Was andere geändert haben
  draft: In einem Entwurf arbeiten
  direct: Direkt bearbeiten
  export: Als Datei exportieren
  import: Datei importieren …
  copy: Profil einer anderen Gruppe kopieren …
  reset: Zur Vorgabe zurück, eigene Widgets behalten
  clear: Mit der Vorgabe neu beginnen
  clear_site: Alle Widgets entfernen
slot:
  add_to: Widget hinzufügen in „{slot}“
  add_before: Widget hinzufügen vor „{title}“
  sizes: { small: klein, wide: breit, tall: hoch, full: jede Größe }
  names:
    main: Hauptbereich
    left_sidebar: Linke Leiste
    right_sidebar: Rechte Leiste
    top: Oben
    middle: Mitte
    left: Links
    right: Rechts
    top_left: Oben links
    top_right: Oben rechts
    middle_left: Mitte links
    middle_right: Mitte rechts
  spots:
    across: Zeile {row}
    left: Zeile {row} links
    right: Zeile {row} rechts
    upper_left: Zeile {row} links oben
    lower_left: Zeile {row} links unten
    upper_right: Zeile {row} rechts oben
    lower_right: Zeile {row} rechts unten
menu:
  label: Menü von „{title}“
  drag: Zum Verschieben ziehen
  stays: Dieses Widget lässt sich hier nicht verschieben
  up: Nach oben
  down: Nach unten
  move_to: Verschieben nach
  move_to_slot: Verschieben nach {slot}
  settings: Einstellungen
  fold: Einklappen
  unfold: Ausklappen
  duplicate: Duplizieren
  pin: Anheften
  unpin: Lösen
  locks: Sperren …
  audience: Zielgruppe …
  why: Warum ist das hier?
  reset: Dieses Widget zurücksetzen
  close: Widget schließen
  remove: Entfernen
badge:
  pinned: Angeheftet
  locked: Gesperrt
  added: Hinzugefügt
  changed: Geändert
  signed_in: Nur Angemeldete
  groups: Nur {names}
  many_groups: "Nur {count, plural, one {# Gruppe} other {# Gruppen}}"
panel: { close: Dialog schließen, cancel: Abbrechen, save: Speichern }
add:
  title: Widget hinzufügen
  first: Es kommt an den Anfang von „{slot}“. Diese Widgets passen dorthin.
  last: Es kommt ans Ende von „{slot}“. Diese Widgets passen dorthin.
  after: Es kommt in „{slot}“ hinter „{title}“. Diese Widgets passen dorthin.
  search: Widgets suchen
  find: Suchen
  add_named: "{title} hinzufügen"
  none: Kein Widget, das hierher passt, entspricht der Suche.
  slot_gone: Diesen Bereich gibt es im Layout nicht mehr.
settings:
  title: Einstellungen von „{title}“
  widget_title: Titel
  preview: Vorschau
  update_preview: Vorschau aktualisieren
  mend: Nichts wurde gespeichert. Bitte die markierten Felder prüfen.
  default: Standard
  inherited_default: Übernommener Standard
  inherited: "Übernommen von {who, select, site {der Website} other {{name}}}"
  changed: Selbst geändert
  changed_here: Hier geändert
  locked: "Gesperrt von {who, select, site {der Website} other {{name}}}"
  not_personal: Nur für die, die es platziert haben
  admin_only: Nur für Website-Admins
  reset: Zurücksetzen
  reset_named: "{label} zurücksetzen"
  suspended: Die eigene Änderung bleibt erhalten und gilt nach der Sperre wieder.
  rejected: Der hier gespeicherte Wert gilt nicht mehr, daher wird der übernommene verwendet.
  one_a_line: Ein Eintrag pro Zeile.
  secret_kept: Gespeichert. Zum Ersetzen neu eingeben.
  secret_again: Bitte das Geheimnis erneut eingeben.
  pick_colour: Farbe wählen
conflict:
  legend: Jemand hat das inzwischen geändert. Bitte einen Wert wählen und dann speichern.
  mine: Meinen verwenden
  theirs: Den anderen behalten
value: { on: An, off: Aus, empty: (leer), secret: (ein Geheimnis) }
why:
  title: Warum ist „{title}“ hier?
  placed: "{who, select, site {Von der Website vorgegeben.} you {Selbst hinzugefügt.} other {Von {name} vorgegeben.}}"
  moved: "{who, select, site {Von der Website} you {Selbst} other {Von {name}}} verschoben."
  folded: "{who, select, site {Von der Website} you {Selbst} other {Von {name}}} eingeklappt."
  unfolded: "{who, select, site {Von der Website} you {Selbst} other {Von {name}}} ausgeklappt."
  configured: Seine Einstellungen wurden hier geändert.
  follows: Was hier nicht geändert wurde, folgt der Vorgabe, jetzt und später.
  displaced: Sein Bereich fehlt in diesem Layout, daher steht es im nächstgelegenen. Mit dem Bereich kehrt es zurück.
  locked: "{part}: gesperrt von {who, select, site {der Website} other {{name}}}."
  changes: Hier geändert
  reset_part: "{part} zurücksetzen"
part:
  position: Position
  folded: Einklappen
  hidden: Schließen
  locks: Sperren
  move: Position
  remove: Schließen
  fold: Einklappen
  options: Alle Einstellungen
tray:
  title: Geschlossene Widgets
  intro: Sie behalten ihren Platz und ihre Einstellungen.
  restore: Zurückholen
  restore_named: „{title}“ zurückholen
  empty: Kein Widget ist geschlossen.
layout:
  title: Layout wählen
  intro: Nichts geht verloren. Fehlt einem Widget sein Bereich, steht es im nächstgelegenen, bis das Layout wieder wechselt.
  locked: Das Layout lässt sich hier nicht ändern.
  custom: Eigenes
  build: Selbst bauen
  follow: Vorgegebenes Layout verwenden
  names:
    banner: Banner
    pair: Paar
    pair-banner: Paar, dann Banner
    banner-pair: Banner, dann Paar
    grid: Raster
    stack: Zwei Banner
    tall-left: Links hoch
    tall-right: Rechts hoch
    columns: Spalten
    sidebar-left: Leiste links
    sidebar-right: Leiste rechts
    sidebars: Zwei Leisten
builder:
  title: Eigenes Layout bauen
  intro: Jeder Schritt wird sofort gespeichert. Die Widgets einer entfernten Zeile rücken in den nächsten Bereich, keines geht verloren.
  rows: Zeilen
  no_rows: Über dem Hauptbereich gibt es noch keine Zeilen.
  holds: "{count, plural, =0 {Keine Widgets} one {# Widget} other {# Widgets}}"
  up: Zeile {row} nach oben
  down: Zeile {row} nach unten
  remove: Zeile {row} entfernen
  add: Zeile hinzufügen
  full: Ein Layout hat höchstens {limit} Zeilen.
  closing: Hauptbereich
  ready_made: Fertige Layouts
  kinds:
    {
      wide: Breit,
      small_small: Zwei kleine,
      tall_tall: Zwei hohe,
      tall_smalls: "Hoch, zwei kleine",
      smalls_tall: "Zwei kleine, hoch",
    }
  sidebars: { none: Keine Leiste, left: Leiste links, right: Leiste rechts, both: Zwei Leisten }
locks:
  title: Sperren von „{title}“
  layer_title: Sperren dieser Seite
  intro: Eine Sperre löscht nichts. Was andere geändert haben, ruht und gilt nach der Sperre wieder.
  single: Oder einzelne Einstellungen sperren
  move: { label: Anheften, hint: "Es bleibt in seinem Bereich, vor den nicht angehefteten Widgets." }
  remove: { label: Auf der Seite halten, hint: Niemand kann es schließen. }
  fold: { label: Einklappen sperren, hint: Niemand kann es ein- oder ausklappen. }
  options: { label: Alle Einstellungen sperren, hint: Für alle gelten die Werte von hier. }
  layout: { label: Layout sperren, hint: "Andere können Widgets weiter anordnen, aber kein anderes Layout wählen." }
  all: { label: Ganze Seite sperren, hint: "Alle sehen sie genau so, wie sie hier eingerichtet ist." }
audience:
  title: Wer sieht „{title}“?
  intro: Für alle anderen bleibt es unsichtbar. Beim Bearbeiten ist es immer zu sehen.
  anyone: Alle, die diese Seite sehen können
  signed_in: Nur Angemeldete
  groups: Nur die Mitglieder bestimmter Gruppen
groups:
  label: Gruppen
  none: Es stehen keine Gruppen zur Wahl.
  none_chosen: Bitte mindestens eine Gruppe wählen.
  others: Weitere Gruppen, mit den Namen aus ihren Adressen
view_as:
  title: Als jemand anderes ansehen
  intro: Das zeigt die Vorgabe für eine solche Person, nie die eigenen Widgets von jemandem.
  visitor: Ein Gast ohne Anmeldung
  member: Ein einfaches Mitglied
  groups: Ein Mitglied bestimmter Gruppen
  show: Ansehen
  viewing_visitor: Ansicht als Gast
  viewing_member: Ansicht als einfaches Mitglied
  viewing_groups: Ansicht als Mitglied von {names}
  change: Jemand anderes
  back: Zurück zum Bearbeiten
  not_admitted: Eine solche Person kann diese Seite nicht öffnen.
history:
  title: Verlauf
  intro: Die letzten 90 Tage. Wiederherstellen lässt sich rückgängig machen, und eigene Änderungen der anderen gelten weiter.
  intro_draft: Was in den letzten 90 Tagen veröffentlicht wurde. Wiederhergestelltes kommt in den Entwurf.
  intro_own: Die letzten 90 Tage. Wiederherstellen lässt sich rückgängig machen.
  empty: Hier wurde noch nichts geändert.
  starter: Mit der Website eingerichtet
  nobody: Jemand ohne Konto
  more: "{count, plural, one {# weitere Änderung} other {# weitere Änderungen}}"
  current: Aktuell
  restore: Wiederherstellen
  beginning: Vor der ersten Änderung
  newest: Neueste
  older: Ältere
usage:
  title: Was andere geändert haben
  intro: Wie viele jedes Widget für sich geschlossen, eingeklappt oder verschoben haben. Nur Zahlen, bis zu eine Minute alt.
  widget: Widget
  closed: Geschlossen
  folded: Eingeklappt
  moved: Verschoben
  empty: Hier gibt es noch keine Widgets.
draft:
  label: Entwurf
  unseen: Niemand sonst sieht diesen Entwurf. Er bleibt, bis er veröffentlicht oder verworfen wird.
  staged: "{count, plural, =0 {Bis zur Veröffentlichung sieht niemand die Änderungen.} one {# Änderung, die noch niemand sonst sieht.} other {# Änderungen, die noch niemand sonst sieht.}}"
  waiting: "Es gibt einen eigenen Entwurf mit {count, plural, one {# unveröffentlichten Änderung} other {# unveröffentlichten Änderungen}}."
  resume: Entwurf fortsetzen
  review: Prüfen und veröffentlichen
  title: Diesen Entwurf veröffentlichen?
  intro: Alle Änderungen erscheinen zusammen, und ein „Rückgängig“ nimmt sie zurück.
  no_effects: Eigene Änderungen der anderen sind nicht betroffen.
  empty: Dieser Entwurf enthält keine Änderungen.
  publish: Veröffentlichen
  published: Der Entwurf ist veröffentlicht.
  published_value: Inzwischen veröffentlicht
  staged_value: Im Entwurf
  overwrite: Mit meinem Wert veröffentlichen
  yield: Mit dem anderen Wert veröffentlichen
  discard: Entwurf stattdessen verwerfen
  discard_warning: Seine Änderungen sind dann endgültig weg. Das Veröffentlichte bleibt, wie es ist.
  discard_for_good: Entwurf verwerfen
  discarded: Der Entwurf ist verworfen.
import:
  title: Datei importieren
  intro: Sie ersetzt, was hier eingerichtet wurde, in einem umkehrbaren Schritt. Vorher ist das Ergebnis zu sehen.
  file: Eine von dieser oder einer anderen Website exportierte Datei
  text: Oder ihren Text einfügen
  nothing: Bitte eine Datei wählen oder ihren Text einfügen.
  too_large: Diese Datei ist zu groß für ein Formular, das 1 MB fasst.
  unchanged: Nichts wurde geändert.
  changes: Was sich ändert
  same: Nichts. Es ist dasselbe wie hier.
  apply: Hiermit ersetzen
  again: Andere wählen
copy:
  title: Profil einer anderen Gruppe kopieren
  intro: Sein Layout und seine Widgets ersetzen die dieser Gruppe, in einem umkehrbaren Schritt. Vorher ist das Ergebnis zu sehen.
  from: Kopieren von der Gruppe
defaults:
  intro: Womit alle anfangen. Änderungen erreichen sie sofort, jetzt und später, und was sie selbst geändert haben, bleibt.
  edit: Bearbeiten
  edit_named: "{name} bearbeiten"
  home: { title: Start, about: "Die erste Seite, die alle sehen." }
  dashboard:
    { title: Dashboard, about: Das Dashboard jeder Person. Gruppen können Widgets für ihre Mitglieder hinzufügen. }
  group: { title: Gruppenprofile, about: Das Profil jeder Gruppe. Ihre Admins können darauf aufbauen. }
  user: { title: Persönliche Profile, about: Das Profil jeder Person. Alle können auf ihrem eigenen aufbauen. }
