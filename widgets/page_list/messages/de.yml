definition:
  name: Neueste Seiten
  description: Neuigkeiten, Beiträge oder Kapitel nach Sammlung, Schlagwort, Kategorie oder Person.
  options:
    collection:
      label: Sammlung
      description: Ihr Name in Adressen, etwa news. Leer lassen für alle.
    tag:
      label: Schlagwort
      description: Nur Seiten mit diesem Schlagwort.
    category:
      label: Kategorie
      description: Nur Seiten dieser Kategorie.
    author:
      label: Verfasst von
      description: Ein Benutzername oder „author“ in den Metadaten einer Seite.
    order:
      label: Reihenfolge
      description: Bei mehreren Sammlungen stehen sonst die neuesten zuerst.
      choices:
        collection: Wie in der Sammlung
        newest: Neueste zuerst
        oldest: Älteste zuerst
        title: Nach Titel
    limit:
      label: Anzahl
      description: Ein kleiner oder breiter Bereich zeigt bis zu 3.
    summaries:
      label: Zusammenfassungen
      description: Zeigt den Anfang jeder Seite.
    paging:
      label: Blättern
      description: Bietet den Rest der Liste an Ort und Stelle an.
    site:
      label: Seiten der Website verwenden
      description: Statt der Seiten dieser Gruppe oder Person.
empty: Hier wurde noch nichts veröffentlicht.
no_match: Noch passt keine Seite in diese Liste.
all: Alle Seiten
add: Seite schreiben
previous: Zurück
next: Weiter
position: "{page, number} von {count, number}"
