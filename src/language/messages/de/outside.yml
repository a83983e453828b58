failed: "{host}: {reason}"
stale: "{host}: {reason} Zuletzt aktualisiert: {age}."
mend: Adresse prüfen
reason:
  no_room: Diese Website hat keinen Platz mehr für eine Kopie.
  address: Das ist keine Webadresse.
  scheme: Nur http- und https-Adressen können gelesen werden.
  header: Der Header hat einen Namen oder ein Zeichen, das nicht gesendet werden kann.
  private: Diese Adresse liegt in einem privaten Netz. Wer die Website betreibt, kann sie mit MULLION_FETCH_ALLOW erlauben.
  no_host: Es wurde kein Server mit diesem Namen gefunden.
  unreachable: Der Server war nicht erreichbar.
  certificate: Das Zertifikat des Servers ist ungültig.
  timeout: Der Server hat zu lange für die Antwort gebraucht.
  redirects: Die Adresse leitet zu oft weiter.
  denied: Der Server hat den Zugriff verweigert ({status}).
  missing: Unter dieser Adresse gibt es nichts ({status}).
  busy: Der Server bittet um weniger Anfragen ({status}).
  status: Der Server hat mit einem Fehler geantwortet ({status}).
  too_large: Die Antwort ist größer als {megabytes} MB.
  too_complex: Die Antwort ist zu komplex, um gelesen zu werden.
  damaged: Die Antwort ist beschädigt oder unvollständig.
  html: Der Server hat mit einer Webseite statt mit Daten geantwortet.
  no_feed: Diese Seite bietet keinen Feed an.
  not_feed: Die Antwort ist kein RSS-, Atom- oder JSON-Feed.
  not_calendar: Die Antwort ist keine iCalendar-Datei.
  not_json: Die Antwort ist kein JSON.
