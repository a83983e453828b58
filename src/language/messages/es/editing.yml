unknown_op: Ese cambio no existe.
unknown_widget: No hay ningún widget llamado «{name}».
misspelt_widget: No hay ningún widget llamado «{name}». ¿Querías decir «{guess}»?
unsupported_owner: "El widget «{name}» no se puede colocar en {owner, select, site {la página de inicio} group {la página de un grupo} other {la página de una persona}}."
admins_widget: Solo los administradores del sitio pueden colocar el widget «{name}».
admins_option: Solo los administradores del sitio pueden cambiar la opción «{option}».
no_such_widget: Ese widget no está aquí. Puede que alguien lo haya quitado.
unknown_slot: "Este diseño no tiene la zona «{slot}». Sus zonas son: {slots}."
does_not_fit: "Este widget no cabe en una zona {size, select, small {pequeña} wide {ancha} tall {alta} other {completa}}."
unknown_anchor: El widget al que debe seguir no está en esa zona.
after_itself: Un widget no puede seguirse a sí mismo.
unknown_layout: "No existe el diseño «{layout}». Los diseños son: {layouts}."
layout_or_rows: Indica el nombre de un diseño o tus propias filas, una de las dos cosas.
row_slots: "Este tipo de fila tiene {count, plural, one {# zona} other {# zonas}}."
slot_twice: Dos zonas se llaman «{slot}».
slot_name: El nombre de una zona tiene hasta 40 minúsculas, cifras y guiones bajos, y empieza por una letra.
unknown_field: No hay ningún campo «{field}» que restablecer.
unknown_lock: "No existe el bloqueo «{lock}». Los bloqueos son: {locks}."
unknown_group: No hay ningún grupo «{name}» que puedas ver.
audience_shape: Un público es null, «signed_in» o una lista de grupos.
inherited_audience: Solo quien colocó un widget puede elegir quién lo ve.
personal_audience: Solo tú ves este widget, así que no necesita público.
nobody_above: Aquí nadie hereda de ti, así que no hay nada que bloquear.
adds_only: En el panel, un grupo solo puede cambiar los widgets que añadió.
not_personal: Solo quien colocó este widget puede cambiar esto. Duplícalo para tener uno propio.
broken_text: Este texto tiene un carácter que no se puede guardar.
too_many_widgets: Aquí caben {limit, number} widgets propios. Quita uno primero.
too_much_text: Estos widgets admiten {limit, number} caracteres en total. Acorta o quita uno primero.
option_conflict: Esto cambió mientras lo editabas.
undo_alone: Deshacer y rehacer no se pueden enviar junto con otros cambios.
nothing_to_undo: No hay nada que deshacer.
nothing_to_redo: No hay nada que rehacer.
cannot_undo: No se puede deshacer, porque alguien ha cambiado lo mismo después. El historial puede restaurar un estado anterior.
cannot_redo: No se puede rehacer, porque alguien ha cambiado lo mismo después.
no_such_revision: La revisión {revision} no está en el historial, o es demasiado antigua para restaurarla.
no_draft: No tienes ningún borrador aquí.
no_user_draft: Solo los widgets del sitio y de un grupo tienen borradores.
shared_layers_only: Esto es solo para los widgets del sitio y de un grupo.
not_your_group: Solo puedes ver como miembro de tus propios grupos, y «{name}» no es uno de ellos.
copy_groups_only: Solo el perfil de un grupo puede partir de una copia.
copy_of_itself: Elige un grupo distinto de este.
locked:
  move: "{by, select, site {El sitio} other {El grupo}} ha fijado este widget, así que no se puede mover."
  remove: "{by, select, site {El sitio} other {El grupo}} ha bloqueado este widget, así que no se puede cerrar."
  fold: "{by, select, site {El sitio} other {El grupo}} ha bloqueado este widget, así que no se puede plegar ni desplegar."
  option: "{by, select, site {El sitio} other {El grupo}} ha bloqueado esta opción."
  layout: "{by, select, site {El sitio} other {El grupo}} ha bloqueado el diseño."
  all: "{by, select, site {El sitio} other {El grupo}} ha bloqueado esta página. Tus cambios se conservan y volverán cuando termine el bloqueo."
import:
  at_line: "Línea {line}: {reason}"
  at_key: "Línea {line} ({key}): {reason}"
  not_a_layer: "Este no es un archivo de widgets que esta versión pueda leer. Esos archivos empiezan por «mullion: 1»."
  encoding: La línea {line} no está en UTF-8 ni en UTF-16. Guarda el archivo como UTF-8.
  bad_order: Este orden no procede de una exportación. Borra la línea y el widget conservará su lugar en la lista.
  id_twice: Otra entrada tiene el mismo id. Borra esta línea para crear un widget nuevo.
  secret: Un secreto no puede venir de un archivo. Borra la línea y escríbelo en los ajustes del widget.
  skipped: "{count, plural, one {# widget no está disponible aquí y se omite} other {# widgets no están disponibles aquí y se omiten}}."
quoted: «{text}»
some_widget: un widget
people: "{count, plural, one {# persona} other {# personas}}"
groups: "{count, plural, one {# grupo} other {# grupos}}"
kind:
  edit: Editó
  undo: Deshizo un cambio
  redo: Rehízo un cambio
  publish: Publicó un borrador
  import: Importó un archivo
  copy: Copió el perfil de otro grupo
  restore: Restauró un estado anterior
  starter: Preparó el sitio
lock:
  move: mover
  remove: cerrar
  fold: plegar
  options: todas las opciones
did:
  added: Añadió {widget}.
  removed: Quitó {widget}.
  moved: Movió {widget} a la zona «{slot}».
  reordered: Movió {widget} dentro de su zona.
  reset_position: Devolvió {widget} a su lugar predeterminado.
  folded: Plegó {widget}.
  unfolded: Desplegó {widget}.
  reset_fold: Restableció el plegado de {widget}.
  closed: Cerró {widget}.
  restored: Recuperó {widget}.
  configured: Cambió {options} de {widget}.
  locked: "Bloqueó {widget}: {locks}."
  unlocked: Desbloqueó {widget}.
  shown_to_all: Mostró {widget} a todo el mundo.
  shown_to_signed_in: Mostró {widget} solo a quienes han iniciado sesión.
  shown_to_groups: Mostró {widget} solo a los miembros de {groups}.
  chose_layout: Eligió el diseño «{layout}».
  built_layout: Creó un diseño propio.
  reset_layout: Volvió al diseño predeterminado.
  locked_all: Bloqueó toda la página.
  locked_layout: Bloqueó solo el diseño.
  locked_nothing: Desbloqueó la página.
reach:
  people: "Llega a {count, plural, one {# persona} other {# personas}}."
  members: "Llega a {count, plural, one {# miembro} other {# miembros}} y a cualquiera que abra este perfil."
  group_profiles: "Llega {count, plural, one {al perfil de # grupo} other {a los perfiles de # grupos}}."
  user_profiles: "Llega {count, plural, one {al perfil de # persona} other {a los perfiles de # personas}}."
effect:
  keep_layout: "{who} {count, plural, one {eligió otro diseño y lo conserva} other {eligieron otro diseño y lo conservan}}."
  suspends_layout: Bloquear el diseño suspende la elección de {who}.
  resumes_layout: Desbloquear el diseño recupera la elección de {who}.
  suspends_all: Bloquear la página suspende los cambios de {who}.
  resumes_all: Desbloquear la página recupera los cambios de {who}.
  keep_place: "{who} {count, plural, one {movió {widget} y conserva} other {movieron {widget} y conservan}} ese lugar."
  keep_fold: "{who} {count, plural, one {plegó o desplegó {widget} y lo conserva} other {plegaron o desplegaron {widget} y lo conservan}} así."
  keep_options: "{who} {count, plural, one {cambió las mismas opciones de {widget} y conserva} other {cambiaron las mismas opciones de {widget} y conservan}} sus valores."
  closed: "{who} {count, plural, one {cerró {widget} y no verá} other {cerraron {widget} y no verán}} este cambio."
  suspends: El bloqueo de {widget} suspende los cambios de {who}.
  resumes: Desbloquear {widget} recupera los cambios de {who}.
  shelves: "{who} {count, plural, one {cambió} other {cambiaron}} {widget}. Si vuelve, esos cambios vuelven con él."
  audience: "{widget} se muestra a {who}."
