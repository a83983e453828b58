definition:
  name: Búsqueda
  description: Encuentra páginas por sus palabras.
  options:
    collection:
      label: Colección
      description: Su nombre en las direcciones, como news. Déjalo vacío para todas.
    limit:
      label: Cuántos resultados
      description: Un espacio pequeño o ancho muestra hasta 3.
    site:
      label: Usar las páginas del sitio
      description: En lugar de las de este grupo o persona.
label: Buscar páginas
submit: Buscar
hint: Busca en títulos, textos y etiquetas.
none: Ninguna página contiene todas estas palabras.
all: Todos los resultados
