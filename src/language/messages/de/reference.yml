title: API-Referenz
document: OpenAPI-Dokument
contents: Inhalt
start: Erste Schritte
intro: Die API nimmt und liefert JSON. Jede Anfrage trägt ein Token; ohne Token ist nur zu sehen, was Gäste sehen.
make_token: Token erstellen
parameters: Parameter
body: Inhalt der Anfrage
answer: Antwort
required: erforderlich
optional: optional
errors: Fehler
errors_intro: Eine abgelehnte Anfrage ändert nichts. Die Meldung ist ein Satz für Menschen, in der Sprache, die die Anfrage verlangt.
code: Status und Code
meaning: Bedeutung
error:
  unauthenticated: Das Token fehlt, ist falsch oder wurde widerrufen.
  forbidden: Ansehen ist erlaubt, diese Aktion aber nicht.
  not_found: Es existiert nicht oder darf nicht angesehen werden.
  locked: Eine tiefere Ebene hat es gesperrt.
  conflict: Jemand anderes hat es zuerst geändert, oder der Name ist vergeben.
  too_large: Die Anfrage überschreitet eine Größengrenze.
  invalid: Die Eingabe ist falsch; jedes fehlerhafte Feld wird genannt.
  rate_limited: Es gab zu viele Versuche. Retry-After nennt die Wartezeit.
  fault: In Mullion selbst ist etwas schiefgegangen. Mit dem Header X-Request-Id lässt es sich im Log finden.
  widget_failed: Der Code des Widgets ist fehlgeschlagen.
  unavailable: Der Server ist überlastet oder seine Datenbank nicht verfügbar. Bitte später erneut versuchen.
