definition:
  name: Steckbrief
  description: Bild, Kurzbeschreibung, Ort und Website einer Gruppe oder Person.
  options:
    who: { label: Bild und Namen zeigen, description: Der Kopf eines Profils zeigt sie ebenfalls. }
empty: Es gibt noch keine Kurzbeschreibung.
write: Eine schreiben
edit: Profil bearbeiten
since:
  user: "Dabei seit {date}"
  group: "Gegründet im {date}"
audience:
  public: Für alle sichtbar
  signed_in: Nach Anmeldung sichtbar
  members: Nur für Mitglieder sichtbar
