definition:
  name: Bild
  description: Ein hochgeladenes Bild mit Bildunterschrift und Link.
  options:
    crop:
      label: Den Bereich füllen
      description: In einem kleinen oder breiten Bereich wird das Bild zugeschnitten. Sonst ist es ganz zu sehen.
empty: Hier ist noch kein Bild.
upload: Bild hochladen
change: Bild ändern
file: Bild
file_hint: JPEG, PNG, WebP, GIF oder AVIF, bis 20 MB.
alt: Beschreibung
alt_hint: Was es zeigt, für alle, die es nicht sehen können.
caption: Bildunterschrift
link: Link
save: Speichern
remove: Bild entfernen
saved: Das Bild ist gespeichert.
removed: Das Bild ist entfernt.
no_file: Wähle ein Bild zum Hochladen.
bad_link: Das ist keine Webadresse.
