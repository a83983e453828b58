title: Personas
search: Buscar por nombre
find: Buscar
none: Todavía no hay nadie que mostrar.
no_match: Ningún nombre coincide con esa búsqueda.
paging: Páginas de esta lista
first_page: Volver al principio
next_page: Siguiente
profile:
  view: Ver el perfil
  summary: Descripción
  location: Ubicación
  website: Sitio web
  picture: Imagen
  picture_hint: JPEG, PNG, GIF, WebP o AVIF, de hasta 20 MB.
  remove_picture: Quitar la imagen
  visibility: Quién puede verlo
visibility:
  public: Todo el mundo
  signed_in: Quienes han iniciado sesión
  members: Solo las personas de mis grupos
