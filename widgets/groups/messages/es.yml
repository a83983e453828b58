definition:
  name: Grupos
  description: Tus grupos, o los del sitio con un botón para unirte a cada uno.
  options:
    show:
      label: Qué grupos
      description: Los grupos de una persona se muestran en su perfil. En otro lugar, esa opción muestra los del sitio.
      choices: { all: Los grupos del sitio, mine: Mis grupos, owner: Los grupos de esta persona }
    limit: { label: Cuántos, description: Una zona pequeña muestra hasta 3 y una ancha hasta 4. }
members: "{count, plural, one {# miembro} other {# miembros}}"
many_members: "Más de {count, number} miembros"
all: Todos los grupos
find: Buscar un grupo
start: Crear un grupo
join: { label: Unirse, description: "Unirse a {title}" }
ask: { label: Solicitar, description: "Solicitar unirse a {title}" }
accept: { label: Aceptar, description: "Aceptar la invitación a {title}" }
status: { admin: Admin, member: Miembro, requested: Solicitado }
empty:
  all: Todavía no hay grupos.
  mine: Todavía no te has unido a ningún grupo.
  owner: No hay grupos que mostrar aquí.
  visitor: Inicia sesión para ver tus grupos.
