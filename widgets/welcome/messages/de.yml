definition:
  name: Willkommen
  description: Eine Begrüßung in der Sprache jeder Person, mit passenden ersten Schritten.
  options:
    text:
      label: Eigene Begrüßung
      description: In Markdown. Sie ersetzt die übliche in allen Sprachen.
    steps:
      label: Erste Schritte zeigen
      description: Admins, Mitglieder und Gäste bekommen jeweils eigene.
greeting:
  admin: Alles auf dieser Seite ist ein Widget. Was du für alle anordnest, erreicht alle, und eigene Änderungen bleiben ihnen erhalten.
  member: Willkommen bei {site}. Alles auf dieser Seite ist ein Widget. Was du mit „Bearbeiten“ änderst, gilt nur für dich, und spätere Änderungen der Admins bekommst du trotzdem.
  visitor: Willkommen bei {site}. Alles auf dieser Seite ist ein Widget, und Mitglieder ordnen sie an, wie sie mögen.
step:
  arrange: { label: Diese Seite anordnen, hint: Widgets hinzufügen und anheften. }
  brand: { label: Aussehen anpassen, hint: Logo und Farbe festlegen. }
  invite: { label: Personen einladen, hint: Schicke ihnen je einen Link. }
  personalise: { label: Dein Dashboard anordnen, hint: Niemand sonst sieht es. }
  profile: { label: Dein Profil ausfüllen, hint: Ein Bild und ein paar Worte. }
  groups: { label: Eine Gruppe finden, hint: Ihre Termine erscheinen bei dir. }
  sign_in: { label: Anmelden, hint: Mit eigenem Dashboard. }
