none: Hier gibt es noch keine Widgets.
fold: Inhalt von {title} anzeigen
loading: Wird geladen …
reload: Wird noch geladen. Bitte die Seite gleich neu laden.
failed: Dieses Widget funktioniert gerade nicht.
failed_because: "Dieses Widget funktioniert gerade nicht: {cause}"
missing: Es ist kein Widget namens „{name}“ installiert.
unknown_action: Dieses Widget hat keine Aktion namens „{name}“.
not_placed: Dieses Widget kann hier noch nichts speichern. Erst veröffentlichen, dann auf der Seite selbst verwenden.
state_too_large: Dieses Widget ist voll. Es fasst bis zu {limit}.
sample_owner: Beispielgruppe
