skip: Zum Inhalt springen
navigation: Website
account: Mein Konto
my_profile: Mein Profil
settings: Einstellungen
sign_in: Anmelden
sign_up: Registrieren
sign_out: Abmelden
made_with: Läuft mit Mullion
api: API
sample: Dies sind Beispieldaten. Personen, Gruppen und Termine sind erfunden.
sample_sign_in: Als eine dieser Personen umsehen
offline: Der Server war nicht erreichbar. Nichts wurde gespeichert, die Eingaben sind noch da.
invited: Eingeladen
invitations: "{count, plural, one {# Einladung} other {# Einladungen}}"
requests: "{count, plural, one {# Anfrage} other {# Anfragen}}"
section: { home: Start, dashboard: Dashboard, pages: Seiten, events: Termine, groups: Gruppen, people: Personen }
tab: { profile: Profil, events: Termine, pages: Seiten, members: Mitglieder, settings: Einstellungen }
admin: { title: Verwaltung, site: Website, users: Konten, defaults: Vorgaben }
role: { admin: Ich bin Admin, member: Ich bin Mitglied }
group: { public: Öffentliche Gruppe, signed_in: Gruppe für Angemeldete, members: Private Gruppe }
edit:
  button: Bearbeiten
  members: { label: Für die Dashboards der Mitglieder, hint: "Widgets hinzufügen, die alle Mitglieder bekommen." }
  home:
    site: { label: Für alle, hint: Eigene Änderungen der anderen bleiben. }
    user: { label: Nur für mich, hint: Niemand sonst sieht es. }
  dashboard:
    site: { label: Für alle, hint: Die Vorgabe aller Dashboards. }
    group: { label: "Für Mitglieder von {title}", hint: Widgets zu ihren Dashboards hinzufügen. }
    user: { label: Nur für mich, hint: Niemand sonst sieht es. }
  group:
    site: { label: Für alle Gruppen, hint: Die Vorgabe jedes Gruppenprofils. }
    group: { label: Für diese Gruppe, hint: "Alle, die sie besuchen, sehen es." }
    user: { label: Nur für mich, hint: Niemand sonst sieht es. }
  user:
    site: { label: Für alle Personen, hint: Die Vorgabe jedes persönlichen Profils. }
    user: { label: Mein Profil, hint: "Alle, die es besuchen, sehen es." }
error:
  unauthenticated: Nicht angemeldet
  forbidden: Das ist nicht erlaubt
  not_found: Nicht gefunden
  locked: Das ist gesperrt
  conflict: Das geht so nicht
  too_large: Das ist zu groß
  invalid: Das hat nicht geklappt
  rate_limited: Zu viele Versuche
  fault: Etwas ist schiefgegangen
  widget_failed: Ein Widget ist ausgefallen
  unavailable: Gerade nicht verfügbar
  posted: Mit „Zurück“ im Browser sind die Eingaben wieder da.
  reference: "Für die Admins der Website:"
  home: Zur Startseite
leave:
  place: Nur ein Admin dieser Gruppe kann dich wieder aufnehmen.
  role: Nur ein anderer Admin kann dich wieder zum Admin machen.
  stay: Bleiben
  anyway: Gruppe verlassen
