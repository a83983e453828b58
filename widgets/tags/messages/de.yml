definition:
  name: Schlagwörter
  description: Die Schlagwörter oder Kategorien der Seiten, jeweils mit Anzahl.
  options:
    kind:
      label: Anzeigen
      description: Jeder Eintrag führt zu seinen Seiten.
      choices:
        tags: Schlagwörter
        categories: Kategorien
    collection:
      label: Sammlung
      description: Ihr Name in Adressen, etwa news. Leer lassen für alle.
    limit:
      label: Anzahl
      description: Die häufigsten werden gezeigt. In einen kleinen Bereich passen 10, in einen breiten 24.
    site:
      label: Seiten der Website verwenden
      description: Statt der Seiten dieser Gruppe oder Person.
all:
  tags: Alle Schlagwörter
  categories: Alle Kategorien
empty:
  tags: Schlagwörter erscheinen hier, sobald Seiten welche haben.
  categories: Kategorien erscheinen hier, sobald Seiten welche haben.
add: Seite schreiben
