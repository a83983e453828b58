unset: Hier erscheint eine Karte, ein Video oder ein Formular von einer anderen Website.
refused: "Diese Website erlaubt keine Einbettung von {host}."
allowed: "Erlaubte Hosts: {hosts}."
none_allowed: Noch ist kein Host erlaubt. Ein Admin der Website kann welche hinzufügen.
choose: Adresse wählen
allow: Hosts erlauben
ask: "Dieser Inhalt kommt von {host}. Der Besuch wird dort sichtbar."
show: Anzeigen
definition:
  name: Eingebettete Seite
  description: Eine Karte, ein Video oder ein Formular von einem Host, den die Admins der Website erlauben.
  options:
    url:
      {
        label: Adresse,
        description: "Die Adresse, die der Dienst zum Einbetten nennt, also das src seines Einbettungscodes.",
      }
    height: { label: Höhe, description: "In Pixeln. Bleibt sie leer, richtet sie sich nach dem Platz." }
    ask_first:
      {
        label: Erst auf Wunsch laden,
        description: "Der andere Host erfährt nichts, bis jemand den Inhalt anzeigen lässt.",
      }
