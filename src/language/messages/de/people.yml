title: Personen
search: Nach Namen suchen
find: Suchen
none: Hier ist noch niemand zu sehen.
no_match: Kein Name passt zu dieser Suche.
paging: Seiten dieser Liste
first_page: Zurück zum Anfang
next_page: Weiter
profile:
  view: Profil ansehen
  summary: Beschreibung
  location: Ort
  website: Website
  picture: Bild
  picture_hint: JPEG, PNG, GIF, WebP oder AVIF, bis 20 MB.
  remove_picture: Bild entfernen
  visibility: Sichtbar für
visibility:
  public: Alle
  signed_in: Angemeldete Personen
  members: Nur Personen in meinen Gruppen
