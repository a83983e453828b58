option:
  title:
    label: Titel
    description: Bleibt er leer, steht dort der Name des Widgets.
  use:
    label: Darstellung
    description: Welche Vorlage des Widgets verwendet wird.
value:
  unknown: "Diese Option hat das Widget nicht. Es hat: {options}."
  url: „{value}“ ist keine Webadresse. Ein Beispiel ist example.org/news.
  date: „{value}“ ist kein Datum. Das Jahr kommt zuerst, wie in 2030-05-31.
  colour: "„{value}“ ist keine Farbe. Ein Beispiel ist #3366cc."
  time_zone: „{value}“ ist keine Zeitzone. Ein Beispiel ist Europe/Berlin.
  template: "Zeile {line}, Spalte {column}: {reason}"
workbench:
  title: Werkbank
  intro: "Jedes Widget in allen Größen und Zuständen, gezeichnet aus seiner sample.yml. Wird eine seiner Dateien gespeichert, lädt die Seite neu. So entsteht ein eigenes:"
  findings: Zu beheben
  disabled: Dieses Widget ist in der config.yml der Website abgeschaltet.
  admins_only: "Die Einzelheiten sehen nur Admins der Website. Auch dieser Befehl zeigt sie:"
  no_partial: Das Widget hat keine Vorlage für diese Größe, darum passt es nicht in einen solchen Platz.
  standing: { bundled: Mitgeliefert, site: Eigenes, overridden: Angepasst, disabled: Abgeschaltet, broken: Defekt }
  state: { full: Gefüllt, empty: Leer, failed: Fehlgeschlagen }
  theme: { light: Hell, dark: Dunkel }
