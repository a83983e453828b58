title: "Editando: {name}"
not_an_edit: Esto no es un cambio. Debe ser JSON.
bar:
  label: Modo de edición
  editing_for: Editando para
  add: Añadir widget
  layout: Diseño
  locks: Bloqueos
  locks_layout: Diseño bloqueado
  locks_all: Página bloqueada
  tray: Cerrados
  undo: Deshacer
  redo: Rehacer
  done: Listo
scope:
  personal: { label: Ti solamente, reach: "Nadie más ve estos cambios, y sigues recibiendo las novedades de la base." }
  home_site: { label: Todos, reach: Los cambios llegan a todos. Cada persona conserva lo que cambió. }
  dashboard_site: { label: Todos, reach: Los cambios llegan a todos los paneles. Cada persona conserva lo que cambió. }
  dashboard_group:
    {
      label: "Miembros de {name}",
      reach: "Los widgets que añadas aparecen en los paneles de los miembros de {name} mientras lo sean.",
    }
  group_site:
    { label: Todos los grupos, reach: Los cambios llegan al perfil de cada grupo. Cada grupo conserva lo que cambió. }
  group_group:
    { label: Este grupo, reach: Los cambios llegan a quien visite este grupo. Cada persona conserva lo que cambió. }
  user_site:
    {
      label: Todas las personas,
      reach: Los cambios llegan a cada perfil personal. Cada persona conserva lo que cambió.,
    }
  user_user: { label: Tus visitantes, reach: Quien visite tu perfil ve estos cambios. }
status: { saved: Guardado, saving: Guardando…, unsaved: Sin guardar }
trouble:
  unreachable: No se puede contactar con el servidor.
  busy: El servidor no puede responder ahora.
  signed_out: Tu sesión ha terminado. Iníciala de nuevo en otra pestaña y reinténtalo aquí.
  held: Tu cambio aún no está guardado y se conserva aquí.
  typed: Esto es lo que escribiste.
  sign_in: Iniciar sesión
  retry: Reintentar
  give_up: Descartar el cambio
  dismiss: Ocultar
question:
  title: ¿Descartar lo que escribiste?
  words: No se ha guardado.
  keep: Seguir editando
  discard: Descartar
said:
  undo: Deshecho.
  redo: Rehecho.
  changes: "{count, plural, =0 {No cambió nada.} one {Se hizo # cambio.} other {Se hicieron # cambios.}}"
  moved: "«{title}» se movió a «{slot}», posición {position} de {count}."
  place: "Está en «{slot}», posición {position} de {count}."
  undoable: «Deshacer» lo revierte.
  elsewhere: La página se actualizó con un cambio hecho en otro lugar.
more:
  label: Más herramientas
  history: Historial
  view_as: Ver como…
  usage: Qué ha cambiado la gente
  draft: Trabajar en un borrador
  direct: Editar directamente
  export: Exportar como archivo
  import: Importar un archivo…
  copy: Copiar el perfil de otro grupo…
  reset: Volver a la base y conservar lo añadido
  clear: Empezar de nuevo desde la base
  clear_site: Quitar todos los widgets
slot:
  add_to: Añadir widget en «{slot}»
  add_before: Añadir widget antes de «{title}»
  sizes: { small: pequeña, wide: ancha, tall: alta, full: cualquier tamaño }
  names:
    main: Principal
    left_sidebar: Lateral izquierdo
    right_sidebar: Lateral derecho
    top: Arriba
    middle: Centro
    left: Izquierda
    right: Derecha
    top_left: Arriba izquierda
    top_right: Arriba derecha
    middle_left: Centro izquierda
    middle_right: Centro derecha
  spots:
    across: Fila {row}
    left: Fila {row} izquierda
    right: Fila {row} derecha
    upper_left: Fila {row} arriba izquierda
    lower_left: Fila {row} abajo izquierda
    upper_right: Fila {row} arriba derecha
    lower_right: Fila {row} abajo derecha
menu:
  label: Menú de «{title}»
  drag: Arrastra para mover
  stays: Este widget no se puede mover aquí
  up: Subir
  down: Bajar
  move_to: Mover a
  move_to_slot: Mover a {slot}
  settings: Ajustes
  fold: Plegar
  unfold: Desplegar
  duplicate: Duplicar
  pin: Fijar
  unpin: Soltar
  locks: Bloqueos…
  audience: Público…
  why: ¿Por qué está aquí?
  reset: Restablecer este widget
  close: Cerrar el widget
  remove: Quitar
badge:
  pinned: Fijado
  locked: Bloqueado
  added: Añadido
  changed: Cambiado
  signed_in: Solo con sesión
  groups: Solo {names}
  many_groups: "Solo {count, plural, one {# grupo} other {# grupos}}"
panel: { close: Cerrar el diálogo, cancel: Cancelar, save: Guardar }
add:
  title: Añadir un widget
  first: Irá al principio de «{slot}». Estos son los widgets que caben ahí.
  last: Irá al final de «{slot}». Estos son los widgets que caben ahí.
  after: Irá en «{slot}», después de «{title}». Estos son los widgets que caben ahí.
  search: Buscar widgets
  find: Buscar
  add_named: Añadir {title}
  none: No coincide ningún widget de los que caben aquí.
  slot_gone: Esa zona ya no está en el diseño.
settings:
  title: Ajustes de «{title}»
  widget_title: Título
  preview: Vista previa
  update_preview: Actualizar la vista previa
  mend: No se guardó nada. Revisa los campos marcados.
  default: Predeterminado
  inherited_default: Predeterminado heredado
  inherited: "Heredado {who, select, site {del sitio} other {de {name}}}"
  changed: Cambiado por ti
  changed_here: Cambiado aquí
  locked: "Bloqueado por {who, select, site {el sitio} other {{name}}}"
  not_personal: Reservado a quien lo colocó
  admin_only: Reservado a la administración del sitio
  reset: Restablecer
  reset_named: Restablecer {label}
  suspended: Tu cambio se conserva y vuelve cuando termine el bloqueo.
  rejected: El valor guardado aquí ya no vale, así que se usa el heredado.
  one_a_line: Uno en cada línea.
  secret_kept: Guardado. Escribe para sustituirlo.
  secret_again: Vuelve a escribir el secreto.
  pick_colour: Elegir un color
conflict:
  legend: Alguien cambió esto mientras lo editabas. Elige un valor y guarda.
  mine: Usar el mío
  theirs: Mantener el suyo
value: { on: Activado, off: Desactivado, empty: (vacío), secret: (un secreto) }
why:
  title: ¿Por qué está aquí «{title}»?
  placed: "{who, select, site {Lo puso el sitio.} you {Lo añadiste tú.} other {Lo puso {name}.}}"
  moved: "{who, select, site {El sitio lo movió.} you {Tú lo moviste.} other {{name} lo movió.}}"
  folded: "{who, select, site {El sitio lo plegó.} you {Tú lo plegaste.} other {{name} lo plegó.}}"
  unfolded: "{who, select, site {El sitio lo desplegó.} you {Tú lo desplegaste.} other {{name} lo desplegó.}}"
  configured: Sus ajustes se cambiaron aquí.
  follows: Lo que no se cambió aquí sigue a la base, ahora y más adelante.
  displaced: Su zona no está en este diseño, así que aparece en la más cercana. Volverá cuando vuelva esa zona.
  locked: "{part}: lo bloqueó {who, select, site {el sitio} other {{name}}}."
  changes: Cambiado aquí
  reset_part: Restablecer {part}
part:
  position: Posición
  folded: Plegado
  hidden: Cierre
  locks: Bloqueos
  move: Posición
  remove: Cierre
  fold: Plegado
  options: Todos los ajustes
tray:
  title: Widgets cerrados
  intro: Conservan su sitio y sus ajustes.
  restore: Recuperar
  restore_named: Recuperar «{title}»
  empty: No hay ningún widget cerrado.
layout:
  title: Elige un diseño
  intro: No se pierde nada. Un widget sin su zona aparece en la más cercana, y vuelve a ella si recuperas el diseño.
  locked: Aquí no se puede cambiar el diseño.
  custom: El tuyo
  build: Crear uno propio
  follow: Usar el diseño de la base
  names:
    banner: Franja
    pair: Pareja
    pair-banner: Pareja y franja
    banner-pair: Franja y pareja
    grid: Cuadrícula
    stack: Dos franjas
    tall-left: Alta a la izquierda
    tall-right: Alta a la derecha
    columns: Columnas
    sidebar-left: Lateral izquierdo
    sidebar-right: Lateral derecho
    sidebars: Dos laterales
builder:
  title: Crea tu propio diseño
  intro: Cada paso se guarda al momento. Los widgets de una fila que quites pasan a la zona más cercana, y no se pierde ninguno.
  rows: Filas
  no_rows: Aún no hay filas sobre la zona principal.
  holds: "{count, plural, =0 {Sin widgets} one {# widget} other {# widgets}}"
  up: Subir la fila {row}
  down: Bajar la fila {row}
  remove: Quitar la fila {row}
  add: Añadir una fila
  full: Un diseño tiene hasta {limit} filas.
  closing: Zona principal
  ready_made: Diseños ya hechos
  kinds:
    {
      wide: Ancha,
      small_small: Dos pequeñas,
      tall_tall: Dos altas,
      tall_smalls: Alta y dos pequeñas,
      smalls_tall: Dos pequeñas y alta,
    }
  sidebars: { none: Sin lateral, left: Lateral izquierdo, right: Lateral derecho, both: Dos laterales }
locks:
  title: Bloqueos de «{title}»
  layer_title: Bloqueos de esta página
  intro: Un bloqueo no borra nada. Lo que la gente cambió queda en pausa y vuelve cuando desbloquees.
  single: O bloquea ajustes sueltos
  move: { label: Fijarlo, hint: "Se queda en su zona, delante de los widgets sin fijar." }
  remove: { label: Mantenerlo en la página, hint: Nadie puede cerrarlo. }
  fold: { label: Bloquear el plegado, hint: Nadie puede plegarlo ni desplegarlo. }
  options: { label: Bloquear todos sus ajustes, hint: Todos reciben los valores de aquí. }
  layout: { label: Bloquear el diseño, hint: "La gente puede ordenar los widgets, pero no elegir otro diseño." }
  all: { label: Bloquear toda la página, hint: Todos la ven tal como está aquí. }
audience:
  title: ¿Quién ve «{title}»?
  intro: Para los demás no deja rastro. Tú lo ves siempre al editar.
  anyone: Todo el que puede ver esta página
  signed_in: Solo quien ha iniciado sesión
  groups: Solo los miembros de algunos grupos
groups:
  label: Grupos
  none: No hay grupos entre los que elegir.
  none_chosen: Elige al menos un grupo.
  others: Otros grupos, por el nombre de su dirección
view_as:
  title: Ver como otra persona
  intro: Muestra la base que recibe una persona así, nunca los widgets propios de nadie.
  visitor: Un visitante sin sesión
  member: Un miembro cualquiera
  groups: Un miembro de algunos grupos
  show: Ver
  viewing_visitor: Viendo como visitante
  viewing_member: Viendo como un miembro cualquiera
  viewing_groups: Viendo como miembro de {names}
  change: Otra persona
  back: Volver a editar
  not_admitted: Una persona así no puede abrir esta página.
history:
  title: Historial
  intro: Los últimos 90 días. Restaurar se puede deshacer, y los cambios de cada persona siguen valiendo.
  intro_draft: Lo publicado en los últimos 90 días. Lo que restaures va a tu borrador.
  intro_own: Los últimos 90 días. Restaurar se puede deshacer.
  empty: Aquí aún no se ha cambiado nada.
  starter: Creado con el sitio
  nobody: Alguien sin cuenta
  more: "{count, plural, one {# cambio más} other {# cambios más}}"
  current: Actual
  restore: Restaurar
  beginning: Antes del primer cambio
  newest: Lo más reciente
  older: Anteriores
usage:
  title: Qué ha cambiado la gente
  intro: Cuántos cerraron, plegaron o movieron cada widget para sí. Solo cifras, de hace un minuto como mucho.
  widget: Widget
  closed: Cerrado
  folded: Plegado
  moved: Movido
  empty: Aquí aún no hay widgets.
draft:
  label: Borrador
  unseen: Solo tú ves este borrador. Se conserva hasta que lo publiques o lo descartes.
  staged: "{count, plural, =0 {Nadie ve tus cambios hasta que los publiques.} one {# cambio que nadie más ve todavía.} other {# cambios que nadie más ve todavía.}}"
  waiting: "Tienes un borrador con {count, plural, one {# cambio sin publicar} other {# cambios sin publicar}}."
  resume: Continuar el borrador
  review: Revisar y publicar
  title: ¿Publicar este borrador?
  intro: Todos sus cambios salen juntos, y un solo «Deshacer» los revierte.
  no_effects: No afecta a los cambios propios de nadie.
  empty: Este borrador no tiene cambios.
  publish: Publicar
  published: El borrador está publicado.
  published_value: Publicado entretanto
  staged_value: En tu borrador
  overwrite: Publicar con el mío
  yield: Publicar con el suyo
  discard: Mejor descartar este borrador
  discard_warning: Sus cambios se perderán para siempre. Lo publicado queda como está.
  discard_for_good: Descartar el borrador
  discarded: El borrador está descartado.
import:
  title: Importar un archivo
  intro: Sustituye lo que se puso aquí, en un paso que puedes deshacer. Antes verás el resultado.
  file: Un archivo exportado de este sitio o de otro
  text: O pega su texto
  nothing: Elige un archivo o pega su texto.
  too_large: Este archivo es demasiado grande para un formulario, que admite 1 MB.
  unchanged: No se cambió nada.
  changes: Qué cambia
  same: Nada. Es igual a lo que hay aquí.
  apply: Sustituir por esto
  again: Elegir otro
copy:
  title: Copiar el perfil de otro grupo
  intro: Su diseño y sus widgets sustituyen a los de este grupo, en un paso que puedes deshacer. Antes verás el resultado.
  from: Grupo del que copiar
defaults:
  intro: Con lo que empieza la gente. Tus cambios les llegan al momento, ahora y más adelante, y conservan lo que hayan cambiado.
  edit: Editar
  edit_named: Editar {name}
  home: { title: Inicio, about: La primera página que ven todos. }
  dashboard: { title: Panel, about: El panel de cada persona. Los grupos pueden añadir widgets para sus miembros. }
  group: { title: Perfiles de grupo, about: El perfil de cada grupo. Sus administradores pueden ampliarlo. }
  user: { title: Perfiles personales, about: El perfil de cada persona. Cada cual puede ampliar el suyo. }
