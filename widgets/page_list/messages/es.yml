definition:
  name: Últimas páginas
  description: Noticias, entradas o capítulos, por colección, etiqueta, categoría o autor.
  options:
    collection:
      label: Colección
      description: Su nombre en las direcciones, como news. Déjalo vacío para todas.
    tag:
      label: Etiqueta
      description: Solo las páginas con esta etiqueta.
    category:
      label: Categoría
      description: Solo las páginas de esta categoría.
    author:
      label: Autor
      description: Un nombre de usuario, o el autor en los metadatos de una página.
    order:
      label: Orden
      description: Con varias colecciones, el orden propio es de más nueva a más antigua.
      choices:
        collection: El de la colección
        newest: Las más nuevas primero
        oldest: Las más antiguas primero
        title: Por título
    limit:
      label: Cuántas
      description: Un espacio pequeño o ancho muestra hasta 3.
    summaries:
      label: Resúmenes
      description: Muestra cómo empieza cada página.
    paging:
      label: Paginación
      description: Ofrece el resto de la lista aquí mismo.
    site:
      label: Usar las páginas del sitio
      description: En lugar de las de este grupo o persona.
empty: Aún no se ha publicado nada aquí.
no_match: Ninguna página encaja aún en esta lista.
all: Todas las páginas
add: Escribir una página
previous: Anterior
next: Siguiente
position: "{page, number} de {count, number}"
