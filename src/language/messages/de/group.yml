title: Gruppen
all: Alle Gruppen
mine: Meine Gruppen
none: Hier sind noch keine Gruppen zu sehen.
member_count: "{count, plural, one {# Mitglied} other {# Mitglieder}}"
new:
  title: Neue Gruppe
  intro: Du wirst ihr erster Admin.
  submit: Gruppe erstellen
  done: Deine Gruppe ist bereit. Mit „Bearbeiten“ gestaltest du ihr Profil.
field:
  title: Name der Gruppe
  name: Kurzname
  name_hint: Er ist Teil der Adresse der Gruppe und lässt sich nicht ändern. Bleibt er leer, entsteht er aus dem Namen.
  joining: Beitritt
  directory_name: Verzeichnisgruppe
  directory_name_hint: Wer beim Single Sign-on dieser Gruppe zugeordnet ist, wird bei der Anmeldung Mitglied.
visibility:
  public: Alle
  signed_in: Angemeldete Personen
  members: Nur Mitglieder
joining:
  open: Offen für alle
  request: Auf Anfrage
  invitation: Auf Einladung
role:
  admin: Admin
  member: Mitglied
join:
  join: Beitreten
  ask: Beitritt anfragen
  accept: Annehmen
  decline: Ablehnen
  stay: Bleiben
  leave: Verlassen
  withdraw: Zurückziehen
  invited: Eingeladen
  requested: Angefragt
  active_notice: Du bist jetzt Mitglied.
  requested_notice: Deine Anfrage ist an die Admins der Gruppe gegangen.
  left_notice: Du gehörst jetzt nicht zu dieser Gruppe.
pending:
  title: Einladungen und Anfragen
  invited: Du bist eingeladen beizutreten.
  requested: Du hast den Beitritt angefragt. Die Antwort eines Admins steht noch aus.
  imposed: Ein Admin der Gruppe hat dich hinzugefügt. Wenn du bleibst, sehen ihre Mitglieder, was du nur mit deinen Gruppen teilst.
  open: Alle Angemeldeten können dieser Gruppe beitreten.
  request: Die Admins dieser Gruppe entscheiden, wer beitritt.
members:
  title: Mitglieder
  of: Mitglieder von {title}
  requests: Beitrittsanfragen
  invitations: Eingeladen
  see_all: Alle ansehen
  invite_title: Jemanden einladen
  invite: Einladen
  invite_hint: Die Person findet die Einladung auf ihrer Seite „Gruppen“.
  share: Du kannst auch diesen Link teilen, über den man beitreten oder anfragen kann.
  approve: Aufnehmen
  actions: Aktionen für {name}
  make_admin: Zum Admin machen
  make_member: Zum einfachen Mitglied machen
  remove: Aus der Gruppe entfernen
  invited_notice: Die Einladung liegt bereit.
  removed_notice: Entfernt.
settings:
  title: Einstellungen von {title}
  delete: Gruppe löschen
  delete_title: "{title} löschen?"
  delete_warning: Ihr Profil, ihre Widgets, Termine, Seiten und Bilder werden endgültig gelöscht. Die Mitglieder behalten ihre Konten.
  deleted: Die Gruppe ist gelöscht.
problem:
  last_admin: Eine Gruppe braucht einen Admin. Mache zuerst jemand anderen zum Admin.
  gone: Diese Person ist ausgetreten oder hat ihre Anfrage zurückgezogen.
  by_invitation: Für diese Gruppe brauchst du eine Einladung.
  already_member: Die Person ist schon Mitglied.
  reserved_name: Dieser Name ist reserviert. Bitte wähle einen anderen.
  hidden_and_open: Eine Gruppe, die nur Mitglieder sehen, kann nicht für alle offen sein. Wähle „Auf Anfrage“ oder „Auf Einladung“.
  too_many: Du leitest {limit, number} Gruppen, mehr geht nicht.
  directory_taken: Diese Verzeichnisgruppe gehört schon zu „{title}“.
