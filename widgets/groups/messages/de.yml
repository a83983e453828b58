definition:
  name: Gruppen
  description: Die eigenen Gruppen oder die der Website, jeweils mit einem Knopf zum Beitreten.
  options:
    show:
      label: Welche Gruppen
      description: Die Gruppen einer Person erscheinen auf ihrem Profil. Anderswo zeigt diese Wahl die der Website.
      choices: { all: Die Gruppen der Website, mine: Meine Gruppen, owner: Die Gruppen dieser Person }
    limit: { label: Anzahl, description: "Ein kleiner Bereich zeigt bis zu 3, ein breiter bis zu 4." }
members: "{count, plural, one {# Mitglied} other {# Mitglieder}}"
many_members: "Über {count, number} Mitglieder"
all: Alle Gruppen
find: Gruppe finden
start: Gruppe gründen
join: { label: Beitreten, description: "Beitreten: {title}" }
ask: { label: Anfragen, description: "Anfragen: {title}" }
accept: { label: Annehmen, description: "Annehmen: Einladung zu {title}" }
status: { admin: Admin, member: Mitglied, requested: Angefragt }
empty:
  all: Es gibt noch keine Gruppen.
  mine: Du bist noch keiner Gruppe beigetreten.
  owner: Hier gibt es keine Gruppen zu zeigen.
  visitor: Melde dich an, um deine Gruppen zu sehen.
