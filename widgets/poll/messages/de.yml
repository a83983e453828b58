definition:
  name: Umfrage
  description: Eine Frage, eine Stimme pro Person und das Ergebnis als Balken.
  options:
    question: { label: Frage, description: Was gefragt wird. }
    answers:
      label: Antworten
      description: Zwei oder mehr. Stimmen hängen am Wortlaut, bleiben also beim Umsortieren, aber nicht beim Umformulieren.
    closes:
      label: Letzter Tag der Abstimmung
      description: Sie endet mit diesem Tag in der Zeitzone der Website. Leer lassen, um sie von Hand zu beenden.
    voters:
      label: Wer abstimmen darf
      description: Auf den Seiten der Website selbst sind alle Angemeldeten Mitglieder.
      choices: { members: Mitglieder, signed_in: Alle Angemeldeten }
    results:
      label: Ergebnis zeigen
      description: Admins sehen es immer. Niemand sieht, wer wofür gestimmt hat.
      choices: { always: Immer, voted: Nach der Stimmabgabe, closed: Nach dem Ende }
empty: Hier gibt es noch keine Frage.
empty_admin: Gib dieser Umfrage eine Frage und mindestens zwei Antworten.
set_up: Umfrage einrichten
votes: "{count, plural, =0 {Keine Stimmen} one {# Stimme} other {# Stimmen}}"
until: "Offen bis {date}"
closed: Beendet
concealed:
  voted: Ergebnis nach der Stimmabgabe
  closed: Ergebnis nach dem Ende
members_only: Nur Mitglieder stimmen ab
sign_in: Zum Abstimmen anmelden
withdraw: Stimme zurückziehen
manage: Verwalten
cancel: Abbrechen
close: Umfrage beenden
reopen: Wieder öffnen
lapsed: Um sie wieder zu öffnen, ändere ihren letzten Tag in den Einstellungen.
reset: Alle Stimmen löschen
no_answer: Das ist keine der Antworten. Vielleicht wurden sie gerade geändert.
too_late: Diese Umfrage ist beendet.
confirm:
  warning: Die Stimmen lassen sich nicht wiederherstellen.
  keep: Behalten
  delete: Endgültig löschen
