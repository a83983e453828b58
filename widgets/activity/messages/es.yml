definition:
  name: Actividad reciente
  description: Quién añadió, cambió o quitó qué.
  options:
    limit: { label: Cuántas, description: Una zona pequeña muestra hasta 3 y una ancha hasta 4. }
    everywhere:
      label: Incluir el sitio y mis grupos
      description: Cada persona ve también lo ocurrido en el sitio y en todos sus grupos.
empty: Todavía no ha pasado nada. Aquí aparecerán los nuevos eventos, páginas, widgets y miembros.
someone: Alguien
widget:
  added: "{actor} añadió el widget {title}"
  changed: "{actor} cambió el widget {title}"
  removed: "{actor} quitó el widget {title}"
event:
  added: "{actor} añadió el evento {title}"
  changed: "{actor} cambió el evento {title}"
  removed: "{actor} eliminó el evento {title}"
page:
  added: "{actor} publicó {title}"
  changed: "{actor} editó {title}"
  removed: "{actor} eliminó la página {title}"
member:
  added: "{actor} añadió a {title} como miembro"
  changed: "{actor} cambió el rol de {title}"
  removed: "{actor} quitó a {title} de los miembros"
self:
  added: "{title} se unió"
  changed: "{title} tiene un nuevo rol"
  removed: "{title} se fue"
