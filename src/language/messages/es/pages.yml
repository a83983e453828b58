title: Páginas
title_of: "Páginas de {owner}"
all: Todas las páginas
count: "{count, plural, one {# página} other {# páginas}}"
collections: Colecciones
none: Aún no se ha publicado nada aquí.
none_admin: Las páginas van en colecciones, como noticias o un manual. Empieza por crear una.
read_more: Leer más
previous: Anterior
next: Siguiente
paging: Páginas de esta lista
neighbours: Página anterior y siguiente
on_this_page: En esta página
contents: Contenido
feed: Canal RSS
draft: Borrador
draft_notice: Esto es un borrador. Solo lo ven quienes pueden editarlo.
drafts: Borradores
no_drafts: No tienes borradores aquí.
changed: "Modificado {when}"
tags: Etiquetas
categories: Categorías
no_terms: Aún no hay ninguna.
tag: Etiqueta
category: Categoría
in_collection: "En {collection}"
new: Nueva página
edit: Editar
settings: Ajustes
cancel: Cancelar
audience:
  signed_in: Usuarios con sesión
  members: Miembros
search:
  title: Buscar
  label: Buscar páginas
  results: "Resultados de «{words}»"
  none: Ninguna página contiene todas estas palabras.
  hint: Deben aparecer todas las palabras, en mayúsculas o minúsculas. Pon una frase entre comillas.
editor:
  new_in: "Nueva página en {collection}"
  edit_title: "Editar «{title}»"
  write: Escribir
  preview: Vista previa
  details: Detalles
  picture: Añadir una imagen
  upload: Subir
  uploading: Subiendo…
  upload_failed: No se pudo enviar la imagen. Inténtalo de nuevo.
  preview_failed: No se pudo cargar la vista previa. Tu texto sigue aquí.
  markdown_hint: "Aquí funciona Markdown: **negrita**, [un enlace](https://example.org), ## títulos, listas y tablas."
  html_hint: Esta página está escrita en HTML.
  save: Guardar
  save_draft: Guardar borrador
  publish: Publicar
  unpublish: Pasar a borrador
  delete: Eliminar
  delete_title: "¿Eliminar «{title}»?"
  delete_warning: La página y su historial se eliminan para siempre, y sus direcciones dejan de funcionar.
  saved: Se guardó la página.
  draft_saved: Se guardó el borrador.
  published: La página está publicada.
  deleted: Se eliminó la página.
  theirs: La versión que se guardó entretanto
  field:
    title: Título
    body: Texto
    date: Fecha
    tags: Etiquetas
    categories: Categorías
    name: Nombre
    permalink: Enlace permanente
    metadata: Otros metadatos
  hint:
    date: Como 2030-05-31, con hora si quieres.
    tags: Separadas por comas.
    categories: Separadas por comas. code/android es una sola categoría.
    name: Su ruta en la colección, como salas/cocina. Si está vacío, sigue al título.
    permalink: Si está vacío, sigue a la colección.
    metadata: YAML o JSON. Se conserva cualquier clave.
history:
  title: Historial
  title_of: "Historial de «{title}»"
  back: Volver a la página
  current: Actual
  source: Texto fuente
  restore: Restaurar este texto
  restored: Se restauró el texto anterior.
  kind:
    saved: Guardado
    imported: Importado
    restored: Restaurado
    refused: No guardado, porque la página había cambiado
collection:
  new: Nueva colección
  create: Crear la colección
  settings_of: "Ajustes de {collection}"
  created: La colección está lista para su primera página.
  save: Guardar ajustes
  saved: Se guardaron los ajustes.
  delete: Eliminar la colección
  delete_title: "¿Eliminar {collection}?"
  delete_warning: Todas sus páginas y borradores se eliminan para siempre, con su historial.
  deleted: Se eliminó la colección.
  lists: Listas
  more: Orden, direcciones y diseño
  pages: Páginas
  field:
    name: Nombre en las direcciones
    title: Título
    description: Descripción
    visibility: Quién puede leerla
    writers: Quién puede escribir en ella
    sort: Ordenar por
    direction: Sentido
    pageSize: Páginas por lista
    latest: Número de recientes
    summaryBy: Resumen
    summaryCount: N
    permalink: Formato del enlace permanente
    layout: Diseño
    scaffold: Plantilla para páginas nuevas
  hint:
    name: Como posts o manual. Si está vacío, sigue al título.
    sort: date, title, filename o cualquier clave de metadatos.
    summaryBy: Un elemento con la clase «summary» siempre tiene prioridad.
    permalink: "«preserve», o una ruta con :year :month :day :i_month :i_day :title :filename :path :relative_path :categories o cualquier clave de metadatos. Las direcciones antiguas redirigen."
    layout: article, handbook o uno propio de este sitio.
    scaffold: "Cómo empieza una página nueva. '{{DATE}}' pasa a ser el día, y '{{NOW}}' el día y la hora."
  choice:
    public: Todo el mundo
    signed_in: Usuarios con sesión
    members: Miembros
    admins: Administradores
    asc: Ascendente
    desc: Descendente
    lines: Las primeras N líneas
    heading: El texto antes del título número N
problem:
  bad_owner: "Indica site, group:NAME o user:NAME."
  no_owner: "No existe {owner}."
  no_collection: "No hay ninguna colección llamada {name}."
  no_page: "No hay ninguna página llamada {name}."
  stale: Alguien guardó esta página mientras trabajabas, así que la tuya no se guardó. Ambos textos quedan en el historial. Si guardas de nuevo, el tuyo pasa a ser el actual.
  stale_restore: La página cambió desde que abriste su historial, así que no se restauró nada. Vuelve a mirarlo.
  bad_date: "«{date}» no es una fecha inequívoca. Escríbela como 2030-05-31."
  bad_metadata: "Línea {line}: {reason}"
  name_taken: "Ya hay una página llamada {name}."
  collection_taken: "Ya hay una colección llamada {name}."
  many_collections: "Aquí puede haber como máximo {limit, number} colecciones."
  clash_route: "La dirección {address} choca con {route}, que es de Mullion."
  clash_page: "La dirección {address} pertenece a la página «{title}» ({name})."
  clash_hidden: "La dirección {address} pertenece a otra página."
  clash_collection: "La dirección {address} pertenece a la colección {name}."
  layout_name: El nombre de un diseño solo lleva letras, cifras, - y _.
  no_layout: "No hay ningún diseño llamado {name}."
  long_body: "El texto supera los {limit, number} caracteres. Divídelo en varias páginas."
  long_metadata: "Los metadatos superan los {limit, number} caracteres."
  long_name: "El nombre supera los {limit, number} caracteres."
  long_address: "La dirección supera los {limit, number} caracteres."
  many_terms: "Una página puede tener como máximo {limit, number} etiquetas, y otras tantas categorías."
  long_term: "Una etiqueta o categoría puede tener como máximo {limit, number} caracteres."
