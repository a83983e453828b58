title: Administración
site:
  title: Ajustes del sitio
  look: Nombre y aspecto
  who: Acceso
  region: Idioma y hora
  embedding: Contenido incrustado
  name: Nombre del sitio
  logo: Logotipo
  remove_logo: Quitar el logotipo
  standard_accent: Volver al color estándar
  accent: Color de acento
  accent_hint: Se aclara o se oscurece donde el texto sería difícil de leer.
  access: Quién puede ver el sitio
  sign_up: Quién puede crear una cuenta
  language: Idioma predeterminado
  language_hint: Para quienes usan un navegador que no pide ninguno de los idiomas del sitio.
  time_zone: Zona horaria predeterminada
  date_format: Formato de fecha
  embed_hosts: Servidores que se pueden incrustar
  embed_hosts_hint: Uno por línea, como www.openstreetmap.org. Los widgets solo pueden incrustar páginas de estos servidores.
access:
  public: Todo el mundo
  signed_in: Solo quienes han iniciado sesión
sign_up:
  open: Cualquiera
  invitation: Quienes tengan invitación
  "off": Nadie
users:
  title: Usuarios
  filter: Mostrar
  all: Todos
  admins: Administradores
  suspended: Suspendidos
  admin_tag: Administra el sitio
  suspended_tag: Cuenta suspendida
  joined: Se unió el {date}
  make_admin: Nombrar administrador del sitio
  revoke_admin: Quitar los permisos de administrador
  suspend: Suspender
  restore: Levantar la suspensión
  reset: Crear un enlace para restablecer la contraseña
  reset_link: Enlace para restablecer la contraseña de {name}
  delete: Eliminar
  delete_title: ¿Eliminar a {name}?
  delete_warning: Su cuenta, perfil, panel, páginas, eventos e imágenes se eliminan para siempre. Para conservarlo todo, suspende la cuenta.
  delete_groups: Es la única persona que administra {groups}. Tú ocuparás su lugar.
  deleted: El usuario se ha eliminado.
invitations:
  title: Invitar a alguien
  intro: Una invitación es un enlace con el que una persona puede crear una cuenta. Se lo envías tú.
  note: ¿Para quién es?
  make: Crear un enlace
  link: Enlace de invitación
  unnamed: Invitación
  until: Válida hasta el {date}
  revoked: La invitación se ha revocado.
link_once: Cópialo ahora; no se volverá a mostrar. Funciona una sola vez, hasta el {date}.
problem:
  last_admin: El sitio necesita un administrador. Nombra antes a otra persona.
  sign_up_off: El registro está desactivado. Permite antes las invitaciones en los ajustes del sitio.
  too_many_invitations: Hay {limit, number} invitaciones abiertas, que es el límite.
  bad_colour: "Escribe un color como #2f6f5e."
  bad_host: «{host}» no es un nombre de servidor como www.example.org.
