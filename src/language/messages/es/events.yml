title: Eventos
title_of: "Eventos · {owner}"
all: Todos los eventos
all_day: Todo el día
upcoming: Próximos
past: Pasados
ongoing: En curso
ended: Terminado
with_groups: Incluir mis grupos
only_here: Omitir mis grupos
none: No hay eventos próximos.
none_past: No hay eventos pasados.
paging: Páginas de eventos
previous: Página anterior
next: Página siguiente
in_zone: "Zona horaria: {zone}"
subscribe: Suscribirse
feed_address: Dirección del calendario
feed_hint: Añade esta dirección a tu aplicación de calendario y los eventos públicos se mantendrán al día en ella.
download: Descargar una vez
to_calendar: Añadir a mi calendario
add: Añadir un evento
edit: Editar
edit_title: Editar evento
star_named: "Destacar «{title}»"
save: Guardar evento
cancel: Cancelar
delete: Eliminar
delete_title: "¿Eliminar «{title}»?"
delete_warning: El evento se elimina para todos. No se puede deshacer.
saved: El evento se ha guardado.
deleted: El evento se ha eliminado.
audience:
  signed_in: Solo con sesión iniciada
  members: Solo miembros
  groups: Solo grupos en común
field:
  title: Título
  start: Primer día
  startTime: Empieza a las
  end: Último día
  endTime: Termina a las
  wholeDay: Todo el día
  timeZone: Zona horaria
  location: Lugar
  description: Descripción
  visibility: Quién puede verlo
  starred: Destacado
hint:
  end: Solo para un evento de varios días.
  end_time: Si se deja vacío, dura una hora.
  time_zone: La de las horas de arriba. Cada persona las ve en la suya.
  description: Aquí funciona Markdown.
  starred: Un widget puede mostrar solo los eventos destacados.
problem:
  unreadable: "«{text}» no es una fecha y hora que exista. Escríbela como 2030-05-11 o 2030-05-11 18:00."
  year: "Elige un año entre {first} y {last}."
  mixed: Indica el inicio y el fin ambos con hora o ambos sin ella.
  ends_first: El fin es anterior al inicio.
  skipped_time: "Ese día no existen las {time} en {timeZone}, porque se adelanta el reloj."
  no_start_time: Indica a qué hora empieza o márcalo como de todo el día.
  no_end_time: Indica a qué hora termina el último día.
  too_many: "Aquí caben {limit, number} eventos. Elimina primero algunos antiguos."
  changed: Otra persona cambió este evento mientras tanto. No se guardó nada. Guarda de nuevo para reemplazar su versión.
  bad_owner: "Indica el propietario como site, group:NAME o user:NAME."
