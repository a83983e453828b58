field:
  username: Benutzername
  username_hint: Buchstaben, Ziffern, Punkte und Bindestriche. Er ist Teil der Adresse deines Profils.
  display_name: Anzeigename
  display_name_hint: Der Name, den andere sehen.
  password: Passwort
  new_password: Neues Passwort
  current_password: Aktuelles Passwort
  password_hint: Mindestens 8 Zeichen. Gut sind ein paar Wörter, die nichts miteinander zu tun haben.
  language: Sprache
  time_zone: Zeitzone
  theme: Farbschema
sign_in:
  title: Anmelden
  provider: Mit {label} anmelden
  provider_plain: Über deine Organisation anmelden
  or: oder
  forgot: Passwort vergessen? Bitte einen Admin um einen Link zum Zurücksetzen.
  new_here: Neu hier?
  signed_out: Du bist abgemeldet.
demo:
  intro: Dies ist eine Beispielgemeinschaft. Sieh dich als eine ihrer Personen um.
  amara: Portal-Admin
  jonas: Gruppen-Admin
  mei: Mitglied
sign_up:
  title: Konto erstellen
  invited: Du wurdest zu {site} eingeladen.
  have_account: Du hast schon ein Konto?
  done: Willkommen! Dein Konto ist bereit.
set_up:
  title: Richte dein Portal ein
  intro: Erstelle das erste Admin-Konto. Dieser Link funktioniert einmal.
  submit: Admin-Konto erstellen
  done: Dein Portal ist bereit. Mit „Bearbeiten“ gestaltest du die Startseite.
reset:
  title: Wähle ein neues Passwort
  intro: Es gilt für {name}. Alle Anmeldungen und API-Tokens dieses Kontos enden.
  submit: Passwort festlegen
settings:
  title: Einstellungen
  general: Allgemein
  profile: Profil
  security: Sicherheit
  tokens: API-Tokens
  browser_language: Wie mein Browser
  browser_time_zone: Wie in meinem Browser
theme:
  system: Wie mein Gerät
  light: Hell
  dark: Dunkel
security:
  change: Passwort ändern
  change_hint: Deine anderen Browser werden abgemeldet.
  changed: Dein Passwort ist geändert.
  no_password: Du meldest dich über deine Organisation an und hast hier deshalb kein Passwort.
  browsers: Wo du angemeldet bist
  unknown_browser: Unbekannter Browser
  current: Dieser Browser
  since: Seit {date}
  end: Abmelden
  end_others: Überall sonst abmelden
  ended: Dort abgemeldet.
tokens:
  intro: Mit einem Token nutzt ein Skript die API in deinem Namen. Es gilt, bis du es widerrufst.
  label: Wofür ist es?
  make: Token erstellen
  made: Dein neues Token
  yours: Deine Tokens
  none: Du hast keine Tokens.
  unnamed: Token ohne Namen
  revoke: Widerrufen
  revoked: Das Token ist widerrufen.
secret:
  once: Kopiere es jetzt. Es wird nicht noch einmal angezeigt.
  copy: Kopieren
  copied: Kopiert
save: Speichern
saved: Gespeichert.
cancel: Abbrechen
problem:
  wrong_password: Benutzername oder Passwort stimmt nicht.
  wrong_current_password: Das ist nicht dein aktuelles Passwort.
  suspended: Dieses Konto ist deaktiviert.
  throttled: Zu viele Versuche. Versuche es in {minutes, plural, one {# Minute} other {# Minuten}} noch einmal.
  bad_name: Verwende die Buchstaben a bis z und Ziffern, dazwischen auch Punkte, Binde- oder Unterstriche.
  name_taken: Der Name „{name}“ ist vergeben.
  no_such_user: Es gibt kein Konto namens „{name}“.
  bad_website: Gib eine Webadresse an, etwa example.org.
  bad_time_zone: Wähle eine Zeitzone, etwa Europe/Berlin.
  too_many_tokens: Du hast {limit, number} Tokens, mehr geht nicht. Widerrufe einige in deinen Einstellungen.
  sign_up_off: Dieses Portal nimmt keine neuen Konten an.
  sign_up_by_invitation: Für ein Konto brauchst du eine Einladung. Bitte einen Admin um einen Link.
  provider_down: Der Anmeldedienst deiner Organisation ist nicht erreichbar. Versuche es gleich noch einmal.
  provider_refused: Die Anmeldung wurde abgebrochen oder abgelehnt.
  provider_failed: Die Antwort des Anmeldedienstes deiner Organisation ließ sich nicht prüfen. Versuche es noch einmal oder sag einem Admin Bescheid.
  provider_expired: Diese Anmeldung hat zu lange gedauert oder in einem anderen Browser begonnen. Versuche es noch einmal.
  dead_link:
    setup: Dieser Einrichtungslink ist abgelaufen, oder das Portal hat schon einen Admin.
    invitation: Diese Einladung wurde schon verwendet oder ist abgelaufen. Bitte einen Admin um eine neue.
    password_reset: Dieser Link wurde schon verwendet oder ist abgelaufen. Bitte einen Admin um einen neuen.
