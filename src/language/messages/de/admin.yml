title: Verwaltung
site:
  title: Portal-Einstellungen
  look: Name und Aussehen
  who: Zugang
  region: Sprache und Zeit
  embedding: Einbetten
  name: Name des Portals
  logo: Logo
  remove_logo: Logo entfernen
  standard_accent: Zur Standardfarbe zurückkehren
  accent: Akzentfarbe
  accent_hint: Sie wird heller oder dunkler, wo Text sonst schwer zu lesen wäre.
  access: Wer das Portal sehen kann
  sign_up: Wer ein Konto erstellen kann
  language: Standardsprache
  language_hint: Für Personen, deren Browser keine Sprache des Portals verlangt.
  time_zone: Standardzeitzone
  date_format: Datumsformat
  embed_hosts: Hosts, die eingebettet werden dürfen
  embed_hosts_hint: Einer pro Zeile, etwa www.openstreetmap.org. Widgets können nur Seiten dieser Hosts einbetten.
access:
  public: Alle
  signed_in: Nur angemeldete Personen
sign_up:
  open: Alle
  invitation: Personen mit Einladung
  "off": Niemand
users:
  title: Konten
  filter: Anzeigen
  all: Alle
  admins: Admins
  suspended: Deaktiviert
  admin_tag: Portal-Admin
  suspended_tag: Deaktiviert
  joined: Dabei seit {date}
  make_admin: Zum Portal-Admin machen
  revoke_admin: Admin-Rechte entziehen
  suspend: Deaktivieren
  restore: Wieder aktivieren
  reset: Link zum Zurücksetzen des Passworts erstellen
  reset_link: Link zum Zurücksetzen des Passworts für {name}
  delete: Löschen
  delete_title: "{name} löschen?"
  delete_warning: Konto, Profil, Dashboard, Seiten, Termine und Bilder der Person werden endgültig gelöscht. Um all das zu behalten, deaktiviere das Konto stattdessen.
  delete_groups: Die Person ist der einzige Admin von {groups}. Du übernimmst ihren Platz.
  deleted: Das Konto ist gelöscht.
invitations:
  title: Jemanden einladen
  intro: Eine Einladung ist ein Link, mit dem eine Person ein Konto erstellen kann. Du schickst ihn ihr selbst.
  note: Für wen ist sie?
  make: Link erstellen
  link: Einladungslink
  unnamed: Einladung
  until: Gilt bis {date}
  revoked: Die Einladung ist widerrufen.
link_once: Kopiere ihn jetzt; er wird nicht noch einmal angezeigt. Er funktioniert einmal, bis {date}.
problem:
  last_admin: Das Portal braucht einen Admin. Mache zuerst jemand anderen zum Portal-Admin.
  sign_up_off: Die Registrierung ist ausgeschaltet. Erlaube zuerst Einladungen in den Portal-Einstellungen.
  too_many_invitations: Es gibt {limit, number} offene Einladungen, mehr geht nicht.
  bad_colour: "Gib eine Farbe wie #2f6f5e an."
  bad_host: „{host}“ ist kein Hostname wie www.example.org.
