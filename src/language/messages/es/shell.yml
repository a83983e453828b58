skip: Saltar al contenido
navigation: Sitio
account: Tu cuenta
my_profile: Mi perfil
settings: Ajustes
sign_in: Iniciar sesión
sign_up: Registrarse
sign_out: Cerrar sesión
made_with: Funciona con Mullion
api: API
sample: Son datos de ejemplo. Las personas, los grupos y los eventos son inventados.
sample_sign_in: Explora como una de esas personas
offline: No se pudo contactar con el servidor. No se guardó nada y lo que escribiste sigue aquí.
invited: Tienes una invitación
invitations: "{count, plural, one {# invitación} other {# invitaciones}}"
requests: "{count, plural, one {# solicitud} other {# solicitudes}}"
section: { home: Inicio, dashboard: Panel, pages: Páginas, events: Eventos, groups: Grupos, people: Personas }
tab: { profile: Perfil, events: Eventos, pages: Páginas, members: Miembros, settings: Ajustes }
admin: { title: Administración, site: Sitio, users: Usuarios, defaults: Predeterminados }
role: { admin: Administras este grupo, member: Eres miembro }
group: { public: Grupo público, signed_in: Grupo para usuarios con sesión, members: Grupo privado }
edit:
  button: Editar
  members: { label: Para los paneles de los miembros, hint: Añade widgets que recibe cada miembro. }
  home:
    site: { label: Para todos, hint: Cada persona conserva sus cambios. }
    user: { label: Solo para ti, hint: Nadie más lo ve. }
  dashboard:
    site: { label: Para todos, hint: La base de todos los paneles. }
    group: { label: "Para los miembros de {title}", hint: Añade widgets a sus paneles. }
    user: { label: Solo para ti, hint: Nadie más lo ve. }
  group:
    site: { label: Para todos los grupos, hint: La base del perfil de cada grupo. }
    group: { label: Para este grupo, hint: Lo ve todo el que lo visita. }
    user: { label: Solo para ti, hint: Nadie más lo ve. }
  user:
    site: { label: Para todas las personas, hint: La base de cada perfil personal. }
    user: { label: Tu perfil, hint: Lo ve todo el que lo visita. }
error:
  unauthenticated: No has iniciado sesión
  forbidden: Eso no está permitido
  not_found: No encontrado
  locked: Está bloqueado
  conflict: Eso no se puede hacer ahora
  too_large: Es demasiado grande
  invalid: No ha funcionado
  rate_limited: Demasiados intentos
  fault: Algo ha fallado
  widget_failed: Un widget ha fallado
  unavailable: No disponible por ahora
  posted: Vuelve atrás en el navegador para recuperar lo que escribiste.
  reference: "Para quien administra el sitio:"
  home: Ir al inicio
leave:
  place: Solo un admin de este grupo podrá volver a admitirte.
  role: Solo otro admin podrá volver a hacerte admin.
  stay: Quedarme
  anyway: Salir del grupo
