definition:
  name: Trenner
  description: Eine Überschrift oder Linie zwischen Widgets. Mit einem Titel wird er zur Überschrift.
  options:
    text: { label: Zeile unter der Überschrift, description: Ein paar leise Worte. Ein kleiner Bereich lässt sie weg. }
    rule: { label: Linie ziehen, description: Ohne Linie und Worte bleibt ein leerer Abstand. }
