unset: Hier erscheinen Zahlen aus einem anderen Dienst.
add: Adresse hinzufügen
untemplated: Die Daten sind da. Ein Admin der Website kann die Vorlage schreiben, die sie zeigt.
names: "Es gibt noch keine Vorlage. Sie könnte diese Tags verwenden:"
blank: Im Moment gibt es nichts zu zeigen.
updated: "Von {host}, aktualisiert: {age}"
definition:
  name: JSON-Daten
  description: Zahlen aus einer beliebigen JSON-API, dargestellt mit einer Vorlage.
  options:
    url: { label: Adresse, description: Sie muss mit JSON antworten. }
    template:
      {
        label: Vorlage,
        description: "Mustache und HTML. Bleibt sie leer, erscheinen die Namen, die die Antwort bietet.",
      }
    header: { label: Name des Headers, description: "Der Header der Anfrage, der das Geheimnis enthält." }
    secret:
      {
        label: Geheimnis,
        description: "Der ganze Wert des Headers, etwa „Bearer abc123“. Er wird nie wieder angezeigt.",
      }
    minutes: { label: Minuten zwischen Aktualisierungen, description: Öfter wird die Quelle nicht abgefragt. }
