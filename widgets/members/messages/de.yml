definition:
  name: Mitglieder
  description: Die neuesten Mitglieder einer Gruppe oder der Website.
  options:
    limit: { label: Anzahl, description: "Ein kleiner Bereich zeigt bis zu 7, ein breiter bis zu 10." }
unit: "{count, plural, one {Mitglied} other {Mitglieder}}"
all: "Alle Mitglieder ({count})"
joined: "Dabei seit {date}"
admin: Admin
empty: Noch ist niemand beigetreten.
private: Die Mitglieder hier zeigen ihre Profile nicht allen.
sign_in: Anmelden
open: Liste öffnen
