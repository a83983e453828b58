title: Grupos
all: Todos los grupos
mine: Mis grupos
none: Todavía no hay grupos que mostrar.
member_count: "{count, plural, one {# miembro} other {# miembros}}"
new:
  title: Nuevo grupo
  intro: Serás quien lo administre al principio.
  submit: Crear el grupo
  done: Tu grupo está listo. Pulsa Editar para organizar su perfil.
field:
  title: Nombre del grupo
  name: Nombre corto
  name_hint: Forma parte de la dirección del grupo y no se puede cambiar. Si lo dejas vacío, se crea a partir del nombre.
  joining: Cómo se une la gente
  directory_name: Grupo del directorio
  directory_name_hint: Quienes figuran en este grupo en el inicio de sesión único pasan a ser miembros al entrar.
visibility:
  public: Todo el mundo
  signed_in: Quienes han iniciado sesión
  members: Solo los miembros
joining:
  open: Abierto a todos
  request: Con solicitud
  invitation: Con invitación
role:
  admin: Administrador
  member: Miembro
join:
  join: Unirse
  ask: Solicitar unirse
  accept: Aceptar
  decline: Rechazar
  stay: Quedarme
  leave: Salir
  withdraw: Retirar
  invited: Con invitación
  requested: Solicitado
  active_notice: Ya eres miembro.
  requested_notice: Tu solicitud ha llegado a los administradores del grupo.
  left_notice: Ahora no estás en ese grupo.
pending:
  title: Invitaciones y solicitudes
  invited: Te han invitado a unirte.
  requested: Has solicitado unirte. Falta que responda un administrador.
  imposed: Un administrador del grupo te ha añadido. Si te quedas, sus miembros verán lo que compartes solo con tus grupos.
  open: Cualquiera que haya iniciado sesión puede unirse a este grupo.
  request: Los administradores de este grupo deciden quién se une.
members:
  title: Miembros
  of: Miembros de {title}
  requests: Solicitudes
  invitations: Invitaciones
  see_all: Ver todo
  invite_title: Invitar a alguien
  invite: Invitar
  invite_hint: Encontrará la invitación en su página Grupos.
  share: También puedes compartir este enlace, que permite unirse o solicitarlo.
  approve: Aprobar
  actions: Acciones para {name}
  make_admin: Nombrar administrador
  make_member: Dejar como miembro
  remove: Quitar del grupo
  invited_notice: La invitación ya le espera.
  removed_notice: Se ha quitado.
settings:
  title: Ajustes de {title}
  delete: Eliminar el grupo
  delete_title: ¿Eliminar {title}?
  delete_warning: Su perfil, sus widgets, eventos, páginas e imágenes se eliminan para siempre. Los miembros conservan sus cuentas.
  deleted: El grupo se ha eliminado.
problem:
  last_admin: Un grupo necesita un administrador. Nombra antes a otra persona.
  gone: Esa persona ha salido del grupo o ha retirado su solicitud.
  by_invitation: Necesitas una invitación para unirte a este grupo.
  already_member: Ya es miembro.
  reserved_name: Ese nombre está reservado. Elige otro.
  hidden_and_open: Un grupo que solo ven sus miembros no puede estar abierto a todos. Elige con solicitud o con invitación.
  too_many: Administras {limit, number} grupos, que es el límite.
  directory_taken: Ese grupo del directorio ya corresponde a «{title}».
