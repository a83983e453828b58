field:
  username: Nombre de usuario
  username_hint: Letras, cifras, puntos y guiones. Forma parte de la dirección de tu perfil.
  display_name: Nombre visible
  display_name_hint: El nombre que ven los demás.
  password: Contraseña
  new_password: Contraseña nueva
  current_password: Contraseña actual
  password_hint: Al menos 8 caracteres. Varias palabras sin relación entre sí son una buena opción.
  language: Idioma
  time_zone: Zona horaria
  theme: Tema
sign_in:
  title: Iniciar sesión
  provider: Iniciar sesión con {label}
  provider_plain: Iniciar sesión con tu organización
  or: o
  forgot: ¿Olvidaste tu contraseña? Pide a un administrador un enlace para restablecerla.
  new_here: ¿Es tu primera vez?
  signed_out: Has cerrado la sesión.
demo:
  intro: Esta es una comunidad de ejemplo. Recórrela como una de sus personas.
  amara: Administradora del sitio
  jonas: Administrador de grupo
  mei: Miembro
sign_up:
  title: Crear una cuenta
  invited: Te han invitado a {site}.
  have_account: ¿Ya tienes una cuenta?
  done: ¡Te damos la bienvenida! Tu cuenta está lista.
set_up:
  title: Configura tu sitio
  intro: Crea la primera cuenta de administrador. Este enlace funciona una sola vez.
  submit: Crear la cuenta de administrador
  done: Tu sitio está listo. Pulsa Editar para organizar el inicio.
reset:
  title: Elige una contraseña nueva
  intro: Es para {name}. Se cerrarán todas las sesiones y se revocarán los tokens de API de esa cuenta.
  submit: Guardar la contraseña
settings:
  title: Ajustes
  general: General
  profile: Perfil
  security: Seguridad
  tokens: Tokens de API
  browser_language: El de mi navegador
  browser_time_zone: La de mi navegador
theme:
  system: El de mi dispositivo
  light: Claro
  dark: Oscuro
security:
  change: Cambiar la contraseña
  change_hint: Se cerrará la sesión en tus otros navegadores.
  changed: Tu contraseña ha cambiado.
  no_password: Inicias sesión a través de tu organización, así que aquí no tienes contraseña.
  browsers: Dónde has iniciado sesión
  unknown_browser: Navegador desconocido
  current: Este navegador
  since: Desde el {date}
  end: Cerrar sesión
  end_others: Cerrar las demás sesiones
  ended: Sesión cerrada allí.
tokens:
  intro: Un token permite que un script use la API en tu nombre. Funciona hasta que lo revoques.
  label: ¿Para qué es?
  make: Crear un token
  made: Tu nuevo token
  yours: Tus tokens
  none: No tienes tokens.
  unnamed: Token sin nombre
  revoke: Revocar
  revoked: El token se ha revocado.
secret:
  once: Cópialo ahora. No se volverá a mostrar.
  copy: Copiar
  copied: Copiado
save: Guardar
saved: Guardado.
cancel: Cancelar
problem:
  wrong_password: El nombre de usuario o la contraseña no son correctos.
  wrong_current_password: Esa no es tu contraseña actual.
  suspended: Esta cuenta está suspendida.
  throttled: Demasiados intentos. Vuelve a probar en {minutes, plural, one {# minuto} other {# minutos}}.
  bad_name: Usa letras de la a a la z y cifras, con puntos, guiones o guiones bajos entre ellas.
  name_taken: El nombre «{name}» ya está en uso.
  no_such_user: No hay ningún usuario llamado «{name}».
  bad_website: Escribe una dirección web, como example.org.
  bad_time_zone: Elige una zona horaria, como Europe/Madrid.
  too_many_tokens: Tienes {limit, number} tokens, que es el límite. Revoca algunos en tus ajustes.
  sign_up_off: Este sitio no admite cuentas nuevas.
  sign_up_by_invitation: Necesitas una invitación para crear una cuenta. Pide un enlace a un administrador.
  provider_down: No se puede contactar con el servicio de acceso de tu organización. Vuelve a probar en un momento.
  provider_refused: El inicio de sesión se canceló o fue rechazado.
  provider_failed: No se pudo verificar la respuesta del servicio de acceso de tu organización. Vuelve a probar o avisa a un administrador.
  provider_expired: Ese inicio de sesión tardó demasiado o empezó en otro navegador. Vuelve a probar.
  dead_link:
    setup: Este enlace de configuración ha caducado, o el sitio ya tiene un administrador.
    invitation: Esta invitación ya se usó o ha caducado. Pide otra a un administrador.
    password_reset: Este enlace ya se usó o ha caducado. Pide otro a un administrador.
