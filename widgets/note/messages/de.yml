definition:
  name: Notiz
  description: Ein paar eigene Worte, in Markdown.
  options:
    text:
      {
        label: Text,
        description: "Markdown funktioniert hier: **fett**, [ein Link](https://example.org), Listen und Tabellen.",
      }
empty: Hier steht noch nichts.
write: Notiz schreiben
read_more: Weiterlesen
read_less: Weniger anzeigen
