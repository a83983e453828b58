unset: Hier erscheinen Schlagzeilen aus einem Blog oder von einer Nachrichtenseite.
add: Feed hinzufügen
empty: Es wurde noch nichts veröffentlicht.
untitled: Ohne Titel
definition:
  name: Feed
  description: Das Neueste aus Blogs und von Nachrichtenseiten, einzeln oder zusammengeführt.
  options:
    urls:
      {
        label: Adressen,
        description: "Von einem RSS-, Atom- oder JSON-Feed oder von einer Website, die einen anbietet.",
      }
    limit: { label: Anzahl, description: "Ein kleiner Platz zeigt bis zu 3, ein breiter bis zu 4." }
    summaries: { label: Anrisse zeigen, description: "Der Anfang jedes Beitrags, auf einem Platz in voller Größe." }
