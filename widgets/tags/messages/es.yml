definition:
  name: Etiquetas
  description: Las etiquetas o categorías de las páginas, con cuántas tiene cada una.
  options:
    kind:
      label: Mostrar
      description: Cada una lleva a sus páginas.
      choices:
        tags: Etiquetas
        categories: Categorías
    collection:
      label: Colección
      description: Su nombre en las direcciones, como news. Déjalo vacío para todas.
    limit:
      label: Cuántas
      description: Se muestran las más usadas. En un espacio pequeño caben 10, y en uno ancho 24.
    site:
      label: Usar las páginas del sitio
      description: En lugar de las de este grupo o persona.
all:
  tags: Todas las etiquetas
  categories: Todas las categorías
empty:
  tags: Las etiquetas aparecen aquí cuando las páginas las tienen.
  categories: Las categorías aparecen aquí cuando las páginas las tienen.
add: Escribir una página
