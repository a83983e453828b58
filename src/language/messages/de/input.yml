required: Diese Angabe fehlt.
invalid: Dieser Wert ist ungültig.
unknown: Dieses Feld gibt es nicht.
one_of: "Zur Wahl stehen: {choices}."
expected:
  string: Hier muss Text stehen.
  number: Hier muss eine Zahl stehen.
  int: Hier muss eine ganze Zahl stehen.
  boolean: Hier muss true oder false stehen.
  array: Hier muss eine Liste stehen.
  object: Hier muss ein Objekt stehen.
  other: Das ist die falsche Art von Wert.
too_small:
  string: Mindestens {limit, number} Zeichen verwenden.
  array: Mindestens {limit, plural, one {# Eintrag} other {# Einträge}} angeben.
  number: Der Wert muss mindestens {limit, number} sein.
too_big:
  string: Höchstens {limit, number} Zeichen verwenden.
  array: Höchstens {limit, plural, one {# Eintrag} other {# Einträge}} angeben.
  number: Der Wert darf höchstens {limit, number} sein.
