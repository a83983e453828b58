definition:
  name: Suche
  description: Findet Seiten anhand ihrer Wörter.
  options:
    collection:
      label: Sammlung
      description: Ihr Name in Adressen, etwa news. Leer lassen für alle.
    limit:
      label: Anzahl der Treffer
      description: Ein kleiner oder breiter Bereich zeigt bis zu 3.
    site:
      label: Seiten der Website verwenden
      description: Statt der Seiten dieser Gruppe oder Person.
label: Seiten durchsuchen
submit: Suchen
hint: Sucht in Titeln, Texten und Schlagwörtern.
none: Keine Seite enthält all diese Wörter.
all: Alle Treffer
