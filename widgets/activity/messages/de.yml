definition:
  name: Letzte Aktivität
  description: Wer was hinzugefügt, geändert oder entfernt hat.
  options:
    limit: { label: Anzahl, description: "Ein kleiner Bereich zeigt bis zu 3, ein breiter bis zu 4." }
    everywhere:
      label: Auch die Website und meine Gruppen
      description: Jede Person sieht auch, was auf der Website und in all ihren Gruppen geschah.
empty: Noch ist nichts geschehen. Neue Termine, Seiten, Widgets und Mitglieder erscheinen hier.
someone: Jemand
widget:
  added: "{actor} hat das Widget {title} hinzugefügt"
  changed: "{actor} hat das Widget {title} geändert"
  removed: "{actor} hat das Widget {title} entfernt"
event:
  added: "{actor} hat den Termin {title} hinzugefügt"
  changed: "{actor} hat den Termin {title} geändert"
  removed: "{actor} hat den Termin {title} entfernt"
page:
  added: "{actor} hat {title} veröffentlicht"
  changed: "{actor} hat {title} bearbeitet"
  removed: "{actor} hat die Seite {title} entfernt"
member:
  added: "{actor} hat {title} als Mitglied aufgenommen"
  changed: "{actor} hat die Rolle von {title} geändert"
  removed: "{actor} hat {title} als Mitglied entfernt"
self:
  added: "{title} ist beigetreten"
  changed: "{title} hat eine neue Rolle"
  removed: "{title} ist ausgetreten"
