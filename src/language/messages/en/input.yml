required: This is needed.
invalid: This is not a valid value.
unknown: There is no such field.
one_of: "Choose one of: {choices}."
expected:
  string: This must be text.
  number: This must be a number.
  int: This must be a whole number.
  boolean: This must be true or false.
  array: This must be a list.
  object: This must be an object.
  other: This is the wrong kind of value.
too_small:
  string: Use at least {limit, plural, one {# character} other {# characters}}.
  array: Give at least {limit, plural, one {# item} other {# items}}.
  number: This must be {limit, number} or more.
too_big:
  string: Use at most {limit, plural, one {# character} other {# characters}}.
  array: Give at most {limit, plural, one {# item} other {# items}}.
  number: This must be {limit, number} or less.
