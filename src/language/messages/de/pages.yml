title: Seiten
title_of: "Seiten von {owner}"
all: Alle Seiten
count: "{count, plural, one {# Seite} other {# Seiten}}"
collections: Sammlungen
none: Hier wurde noch nichts veröffentlicht.
none_admin: Seiten gehören zu Sammlungen, etwa Neuigkeiten oder einem Handbuch. Lege zuerst eine an.
read_more: Weiterlesen
previous: Zurück
next: Weiter
paging: Seiten dieser Liste
neighbours: Vorige und nächste Seite
on_this_page: Auf dieser Seite
contents: Inhalt
feed: RSS-Feed
draft: Entwurf
draft_notice: Dies ist ein Entwurf. Nur wer ihn bearbeiten darf, sieht ihn.
drafts: Entwürfe
no_drafts: Du hast hier keine Entwürfe.
changed: "Geändert {when}"
tags: Schlagwörter
categories: Kategorien
no_terms: Hier gibt es noch keine.
tag: Schlagwort
category: Kategorie
in_collection: "In {collection}"
new: Neue Seite
edit: Bearbeiten
settings: Einstellungen
cancel: Abbrechen
audience:
  signed_in: Angemeldete
  members: Mitglieder
search:
  title: Suchen
  label: Seiten durchsuchen
  results: "Treffer für „{words}“"
  none: Keine Seite enthält all diese Wörter.
  hint: Jedes Wort muss vorkommen, ob groß oder klein geschrieben. Setze eine Wortfolge in Anführungszeichen.
editor:
  new_in: "Neue Seite in {collection}"
  edit_title: "„{title}“ bearbeiten"
  write: Schreiben
  preview: Vorschau
  details: Details
  picture: Bild einfügen
  upload: Hochladen
  uploading: Wird hochgeladen …
  upload_failed: Das Bild konnte nicht gesendet werden. Bitte versuche es noch einmal.
  preview_failed: Die Vorschau konnte nicht geladen werden. Dein Text bleibt hier erhalten.
  markdown_hint: "Hier gilt Markdown: **fett**, [ein Link](https://example.org), ## Überschriften, Listen und Tabellen."
  html_hint: Diese Seite ist in HTML geschrieben.
  save: Speichern
  save_draft: Entwurf speichern
  publish: Veröffentlichen
  unpublish: Zum Entwurf machen
  delete: Löschen
  delete_title: "„{title}“ löschen?"
  delete_warning: Die Seite und ihr Verlauf werden endgültig gelöscht, und ihre Adressen führen ins Leere.
  saved: Die Seite wurde gespeichert.
  draft_saved: Der Entwurf wurde gespeichert.
  published: Die Seite ist veröffentlicht.
  deleted: Die Seite wurde gelöscht.
  theirs: Die inzwischen gespeicherte Fassung
  field:
    title: Titel
    body: Text
    date: Datum
    tags: Schlagwörter
    categories: Kategorien
    name: Name
    permalink: Permalink
    metadata: Weitere Metadaten
  hint:
    date: Als 2030-05-31, auf Wunsch mit Uhrzeit.
    tags: Durch Kommas getrennt.
    categories: Durch Kommas getrennt. code/android ist eine Kategorie.
    name: Ihr Pfad in der Sammlung, etwa raeume/kueche. Leer folgt er dem Titel.
    permalink: Leer folgt er der Sammlung.
    metadata: YAML oder JSON. Jeder Schlüssel bleibt erhalten.
history:
  title: Verlauf
  title_of: "Verlauf von „{title}“"
  back: Zurück zur Seite
  current: Aktuell
  source: Quelltext
  restore: Diesen Text wiederherstellen
  restored: Der frühere Text wurde wiederhergestellt.
  kind:
    saved: Gespeichert
    imported: Importiert
    restored: Wiederhergestellt
    refused: Nicht gespeichert, da die Seite geändert worden war
collection:
  new: Neue Sammlung
  create: Sammlung anlegen
  settings_of: "Einstellungen von {collection}"
  created: Die Sammlung ist bereit für ihre erste Seite.
  save: Einstellungen speichern
  saved: Die Einstellungen wurden gespeichert.
  delete: Sammlung löschen
  delete_title: "{collection} löschen?"
  delete_warning: Alle ihre Seiten und Entwürfe werden samt Verlauf endgültig gelöscht.
  deleted: Die Sammlung wurde gelöscht.
  lists: Listen
  more: Reihenfolge, Adressen und Layout
  pages: Seiten
  field:
    name: Name in Adressen
    title: Titel
    description: Beschreibung
    visibility: Wer sie lesen darf
    writers: Wer darin schreiben darf
    sort: Sortieren nach
    direction: Richtung
    pageSize: Seiten pro Liste
    latest: Anzahl der neuesten
    summaryBy: Zusammenfassung
    summaryCount: N
    permalink: Permalink-Format
    layout: Layout
    scaffold: Vorlage für neue Seiten
  hint:
    name: Etwa posts oder handbuch. Leer folgt er dem Titel.
    sort: date, title, filename oder ein beliebiger Metadaten-Schlüssel.
    summaryBy: Ein Element mit der Klasse „summary“ hat immer Vorrang.
    permalink: "„preserve“ oder ein Pfad mit :year :month :day :i_month :i_day :title :filename :path :relative_path :categories oder einem Metadaten-Schlüssel. Alte Adressen leiten weiter."
    layout: article, handbook oder ein eigenes dieser Website.
    scaffold: "Womit eine neue Seite beginnt. '{{DATE}}' wird zum Tag, '{{NOW}}' zu Tag und Uhrzeit."
  choice:
    public: Alle
    signed_in: Angemeldete
    members: Mitglieder
    admins: Admins
    asc: Aufsteigend
    desc: Absteigend
    lines: Die ersten N Zeilen
    heading: Der Text vor der N-ten Überschrift
problem:
  bad_owner: "Gib site, group:NAME oder user:NAME an."
  no_owner: "{owner} gibt es nicht."
  no_collection: "Es gibt keine Sammlung namens {name}."
  no_page: "Es gibt keine Seite namens {name}."
  stale: Jemand hat diese Seite inzwischen gespeichert, daher wurde deine Fassung nicht übernommen. Beide Texte bleiben im Verlauf. Speicherst du erneut, wird deiner der aktuelle.
  stale_restore: Die Seite wurde geändert, seit du ihren Verlauf geöffnet hast. Es wurde nichts wiederhergestellt. Bitte sieh noch einmal nach.
  bad_date: "„{date}“ ist kein eindeutiges Datum. Schreibe es als 2030-05-31."
  bad_metadata: "Zeile {line}: {reason}"
  name_taken: "Es gibt schon eine Seite namens {name}."
  collection_taken: "Es gibt schon eine Sammlung namens {name}."
  many_collections: "Hier sind höchstens {limit, number} Sammlungen möglich."
  clash_route: "Die Adresse {address} kollidiert mit Mullions eigener Adresse {route}."
  clash_page: "Die Adresse {address} gehört der Seite „{title}“ ({name})."
  clash_hidden: "Die Adresse {address} gehört einer anderen Seite."
  clash_collection: "Die Adresse {address} gehört der Sammlung {name}."
  layout_name: Der Name eines Layouts besteht nur aus Buchstaben, Ziffern, - und _.
  no_layout: "Es gibt kein Layout namens {name}."
  long_body: "Der Text hat mehr als {limit, number} Zeichen. Teile ihn auf mehrere Seiten auf."
  long_metadata: "Die Metadaten haben mehr als {limit, number} Zeichen."
  long_name: "Der Name hat mehr als {limit, number} Zeichen."
  long_address: "Die Adresse hat mehr als {limit, number} Zeichen."
  many_terms: "Eine Seite kann höchstens {limit, number} Schlagwörter und ebenso viele Kategorien haben."
  long_term: "Ein Schlagwort oder eine Kategorie kann höchstens {limit, number} Zeichen haben."
