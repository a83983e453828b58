definition:
  name: Enlaces
  description: Enlaces en grupos, editados aquí mismo o importados de los marcadores de un navegador.
  options:
    new_tab: { label: Abrir en una pestaña nueva, description: Los enlaces a otros sitios dejan abierta esta página. }
empty: Todavía no hay enlaces.
add: Añadir un enlace
edit: Editar
edit_link: "Editar «{title}»"
edit_group: "Editar el grupo «{name}»"
save: Guardar
close: Cerrar
up: Subir
down: Bajar
delete: Eliminar
delete_group: "Eliminar {count, plural, one {su enlace} other {sus # enlaces}}"
show_all: "Mostrar los {count, number}"
show_fewer: Mostrar menos
fields: { url: Dirección, title: Título, group: Grupo, note: Nota }
added: "Se añadió «{title}»."
gone: Ese enlace ya no está aquí.
bad_url: Eso no es una dirección web.
full: "Este widget admite hasta {limit, number} enlaces. Elimina algunos primero."
import:
  open: Importar marcadores
  submit: Importar
  file: Archivo de marcadores
  hint: En el gestor de marcadores de tu navegador, elige exportar como HTML. Las carpetas pasan a ser grupos.
  replace: Eliminar los enlaces que hay ahora
  no_file: Elige un archivo para importar.
  no_bookmarks: Ese archivo no contiene marcadores. Expórtalos desde tu navegador como HTML y elige ese archivo.
  zip: Eso es un archivo ZIP. Descomprímelo y elige el archivo HTML de marcadores que contiene.
  too_many: "Ese archivo contiene más de {limit, number} marcadores. Exporta solo una parte."
  done: "{count, plural, =0 {No se importó ningún enlace.} one {Se importó # enlace.} other {Se importaron # enlaces.}}"
  name: "«{name}»"
  others: "{count, number} más"
  not_web: "{count, plural, one {Se omitió #} other {Se omitieron #}} sin dirección web: {names}."
  too_long: "{count, plural, one {Se omitió #} other {Se omitieron #}} con una dirección demasiado larga: {names}."
  already_here: "{count, plural, one {Se omitió # que ya estaba} other {Se omitieron # que ya estaban}} aquí: {names}."
  no_room: "{count, plural, one {Se omitió #} other {Se omitieron #}} porque este widget está lleno: {names}."
  secret: "{count, plural, one {# estaba marcado como privado, pero se muestra} other {# estaban marcados como privados, pero se muestran}} a todo el que vea este widget."
  doubtful: La codificación del archivo no estaba clara. Si algún título se ve mal, guárdalo como UTF-8 e impórtalo en lugar de estos enlaces.
confirm:
  warning: Los enlaces de este grupo no se podrán recuperar.
  keep: Conservar
  delete: Eliminar para siempre
