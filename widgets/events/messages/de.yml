definition:
  name: Nächste Termine
  description: Was ansteht, für jede Person in ihrer Zeitzone.
  options:
    limit: { label: Anzahl, description: "Ein kleiner Bereich zeigt bis zu 3, ein breiter bis zu 4." }
    starred_only: { label: Nur mit Stern, description: Termine ohne Stern weglassen. }
    everywhere:
      label: Auch die Website und meine Gruppen
      description: Jede Person sieht auch die Termine der Website und all ihrer Gruppen.
empty: Es stehen keine Termine an.
empty_starred: Es stehen keine Termine mit Stern an.
all: Alle Termine
add: Termin hinzufügen
starred: Mit Stern
ongoing: Jetzt
