required: Este dato es necesario.
invalid: Este valor no es válido.
unknown: Ese campo no existe.
one_of: "Elige entre: {choices}."
expected:
  string: Debe ser un texto.
  number: Debe ser un número.
  int: Debe ser un número entero.
  boolean: Debe ser true o false.
  array: Debe ser una lista.
  object: Debe ser un objeto.
  other: El tipo de valor no es el correcto.
too_small:
  string: Usa al menos {limit, plural, one {# carácter} other {# caracteres}}.
  array: Indica al menos {limit, plural, one {# elemento} other {# elementos}}.
  number: Debe ser {limit, number} o más.
too_big:
  string: Usa como máximo {limit, plural, one {# carácter} other {# caracteres}}.
  array: Indica como máximo {limit, plural, one {# elemento} other {# elementos}}.
  number: Debe ser {limit, number} o menos.
