definition:
  name: Separador
  description: Un encabezado o una línea entre widgets. Ponle un título para que sea un encabezado.
  options:
    text: { label: Línea bajo el encabezado, description: Unas pocas palabras. Una zona pequeña las omite. }
    rule: { label: Trazar una línea, description: Sin línea ni palabras queda un hueco vacío. }
