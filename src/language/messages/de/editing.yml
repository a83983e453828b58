unknown_op: Diese Änderung gibt es nicht.
unknown_widget: Es gibt kein Widget namens „{name}“.
misspelt_widget: Es gibt kein Widget namens „{name}“. Ist „{guess}“ gemeint?
unsupported_owner: "Das Widget „{name}“ passt nicht auf {owner, select, site {die Startseite} group {die Seite einer Gruppe} other {die Seite einer Person}}."
admins_widget: Nur Website-Admins können das Widget „{name}“ platzieren.
admins_option: Nur Website-Admins können die Option „{option}“ ändern.
no_such_widget: Dieses Widget ist nicht hier. Vielleicht hat es jemand entfernt.
unknown_slot: "Dieses Layout hat keinen Bereich „{slot}“. Seine Bereiche sind: {slots}."
does_not_fit: "Dieses Widget passt nicht in einen {size, select, small {kleinen} wide {breiten} tall {hohen} other {großen}} Bereich."
unknown_anchor: Das Widget, auf das es folgen soll, ist nicht in diesem Bereich.
after_itself: Ein Widget kann nicht auf sich selbst folgen.
unknown_layout: "Es gibt kein Layout „{layout}“. Die Layouts sind: {layouts}."
layout_or_rows: Bitte entweder den Namen eines Layouts oder eigene Zeilen angeben.
row_slots: "Diese Art von Zeile hat {count, plural, one {# Bereich} other {# Bereiche}}."
slot_twice: Zwei Bereiche heißen „{slot}“.
slot_name: Der Name eines Bereichs hat bis zu 40 Kleinbuchstaben, Ziffern und Unterstriche und beginnt mit einem Buchstaben.
unknown_field: Es gibt kein Feld „{field}“ zum Zurücksetzen.
unknown_lock: "Es gibt keine Sperre „{lock}“. Die Sperren sind: {locks}."
unknown_group: Es gibt keine sichtbare Gruppe „{name}“.
audience_shape: Eine Zielgruppe ist null, „signed_in“ oder eine Liste von Gruppen.
inherited_audience: Nur wer ein Widget platziert hat, bestimmt, wer es sieht.
personal_audience: Niemand sonst sieht dieses Widget, es braucht also keine Zielgruppe.
nobody_above: Niemand übernimmt diese Anordnung, es gibt also nichts zu sperren.
adds_only: Auf dem Dashboard kann eine Gruppe nur die Widgets ändern, die sie hinzugefügt hat.
not_personal: Das kann nur ändern, wer dieses Widget platziert hat. Ein Duplikat lässt sich frei ändern.
broken_text: Dieser Text enthält ein Zeichen, das sich nicht speichern lässt.
too_many_widgets: Hier ist Platz für {limit, number} eigene Widgets. Bitte zuerst eines entfernen.
too_much_text: Die Widgets hier fassen zusammen {limit, number} Zeichen. Bitte zuerst eines kürzen oder entfernen.
option_conflict: Das wurde während der Bearbeitung anderswo geändert.
undo_alone: Rückgängig und Wiederholen lassen sich nicht zusammen mit anderen Änderungen senden.
nothing_to_undo: Es gibt nichts rückgängig zu machen.
nothing_to_redo: Es gibt nichts zu wiederholen.
cannot_undo: Das lässt sich nicht rückgängig machen, weil jemand inzwischen dasselbe geändert hat. Der Verlauf kann einen früheren Stand wiederherstellen.
cannot_redo: Das lässt sich nicht wiederholen, weil jemand inzwischen dasselbe geändert hat.
no_such_revision: Stand {revision} ist nicht im Verlauf oder liegt zu weit zurück.
no_draft: Hier gibt es keinen eigenen Entwurf.
no_user_draft: Entwürfe gibt es nur für die Widgets der Website und einer Gruppe.
shared_layers_only: Das gibt es nur für die Widgets der Website und einer Gruppe.
not_your_group: Die Ansicht als Mitglied gibt es nur für eigene Gruppen, und „{name}“ gehört nicht dazu.
copy_groups_only: Nur das Profil einer Gruppe kann mit einer Kopie beginnen.
copy_of_itself: Bitte eine andere Gruppe als diese wählen.
locked:
  move: "{by, select, site {Die Website} other {Die Gruppe}} hat dieses Widget angeheftet. Es lässt sich nicht verschieben."
  remove: "{by, select, site {Die Website} other {Die Gruppe}} hat dieses Widget gesperrt. Es lässt sich nicht schließen."
  fold: "{by, select, site {Die Website} other {Die Gruppe}} hat dieses Widget gesperrt. Es lässt sich nicht ein- oder ausklappen."
  option: "{by, select, site {Die Website} other {Die Gruppe}} hat diese Option gesperrt."
  layout: "{by, select, site {Die Website} other {Die Gruppe}} hat das Layout gesperrt."
  all: "{by, select, site {Die Website} other {Die Gruppe}} hat diese Seite gesperrt. Frühere Änderungen bleiben erhalten und gelten wieder, wenn die Sperre endet."
import:
  at_line: "Zeile {line}: {reason}"
  at_key: "Zeile {line} ({key}): {reason}"
  not_a_layer: "Das ist keine Widget-Datei, die diese Version lesen kann. Eine solche Datei beginnt mit „mullion: 1“."
  encoding: Zeile {line} ist weder UTF-8 noch UTF-16. Bitte die Datei als UTF-8 speichern.
  bad_order: Diese Reihenfolge stammt nicht aus einem Export. Ohne die Zeile behält das Widget seinen Platz in der Liste.
  id_twice: Ein anderer Eintrag hat dieselbe id. Ohne diese Zeile entsteht ein neues Widget.
  secret: Ein Geheimnis kann nicht aus einer Datei kommen. Bitte die Zeile löschen und es in den Einstellungen des Widgets eingeben.
  skipped: "{count, plural, one {# Widget ist hier nicht verfügbar und wird} other {# Widgets sind hier nicht verfügbar und werden}} ausgelassen."
quoted: „{text}“
some_widget: ein Widget
people: "{count, plural, one {# Person} other {# Personen}}"
groups: "{count, plural, one {# Gruppe} other {# Gruppen}}"
kind:
  edit: Bearbeitet
  undo: Änderung rückgängig gemacht
  redo: Änderung wiederholt
  publish: Entwurf veröffentlicht
  import: Datei importiert
  copy: Profil einer anderen Gruppe kopiert
  restore: Früheren Stand wiederhergestellt
  starter: Website eingerichtet
lock:
  move: Verschieben
  remove: Schließen
  fold: Einklappen
  options: alle Optionen
did:
  added: Hat {widget} hinzugefügt.
  removed: Hat {widget} entfernt.
  moved: Hat {widget} in den Bereich „{slot}“ verschoben.
  reordered: Hat {widget} innerhalb des Bereichs verschoben.
  reset_position: Hat {widget} an den vorgegebenen Platz zurückgesetzt.
  folded: Hat {widget} eingeklappt.
  unfolded: Hat {widget} ausgeklappt.
  reset_fold: Hat das Einklappen für {widget} auf die Vorgabe zurückgesetzt.
  closed: Hat {widget} geschlossen.
  restored: Hat {widget} zurückgeholt.
  configured: Hat {options} für {widget} geändert.
  locked: "Hat {widget} gesperrt: {locks}."
  unlocked: Hat {widget} entsperrt.
  shown_to_all: Hat {widget} für alle sichtbar gemacht.
  shown_to_signed_in: Hat {widget} nur für Angemeldete sichtbar gemacht.
  shown_to_groups: Hat {widget} nur für die Mitglieder von {groups} sichtbar gemacht.
  chose_layout: Hat das Layout „{layout}“ gewählt.
  built_layout: Hat ein eigenes Layout gebaut.
  reset_layout: Ist zum vorgegebenen Layout zurückgekehrt.
  locked_all: Hat die ganze Seite gesperrt.
  locked_layout: Hat nur das Layout gesperrt.
  locked_nothing: Hat die Seite entsperrt.
reach:
  people: "Erreicht {count, plural, one {# Person} other {# Personen}}."
  members: "Erreicht {count, plural, one {# Mitglied} other {# Mitglieder}} und alle anderen, die dieses Profil öffnen."
  group_profiles: "Erreicht {count, plural, one {das Profil von # Gruppe} other {die Profile von # Gruppen}}."
  user_profiles: "Erreicht {count, plural, one {das Profil von # Person} other {die Profile von # Personen}}."
effect:
  keep_layout: "{who} {count, plural, one {hat ein anderes Layout gewählt und behält} other {haben ein anderes Layout gewählt und behalten}} es."
  suspends_layout: Die Sperre des Layouts setzt die Wahl von {who} aus.
  resumes_layout: Ohne die Sperre des Layouts gilt wieder die Wahl von {who}.
  suspends_all: Die Sperre der Seite setzt die Änderungen von {who} aus.
  resumes_all: Ohne die Sperre der Seite gelten wieder die Änderungen von {who}.
  keep_place: "{who} {count, plural, one {hat {widget} verschoben und behält} other {haben {widget} verschoben und behalten}} diesen Platz."
  keep_fold: "{who} {count, plural, one {hat} other {haben}} {widget} ein- oder ausgeklappt, und dabei bleibt es."
  keep_options: "{who} {count, plural, one {hat dieselben Optionen für {widget} geändert und behält} other {haben dieselben Optionen für {widget} geändert und behalten}} die eigenen Werte."
  closed: "{who} {count, plural, one {hat {widget} geschlossen und sieht} other {haben {widget} geschlossen und sehen}} diese Änderung nicht."
  suspends: Die Sperre für {widget} setzt die Änderungen von {who} aus.
  resumes: Ohne die Sperre für {widget} gelten wieder die Änderungen von {who}.
  shelves: "{who} {count, plural, one {hat} other {haben}} {widget} geändert. Kommt es zurück, gelten diese Änderungen wieder."
  audience: "{widget} ist für {who} sichtbar."
