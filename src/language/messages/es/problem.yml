verbatim: "{text}"
invalid: Algo no está bien. Revisa los campos marcados.
unauthenticated: Primero inicia sesión.
forbidden: No tienes permiso para hacer eso.
not_found: Aquí no hay nada, o no tienes permiso para verlo.
cross_site: La solicitud venía de otro sitio, así que se rechazó.
too_large: Es demasiado grande. El límite es {limit}.
unreadable: "No se pudo leer la solicitud: {reason}"
too_deep: La solicitud tiene más de {limit} niveles de anidación.
nul: El texto no puede contener un NUL ni medio par sustituto.
unexpected_file: Aquí no se puede enviar un archivo, o no se puede enviar otro más.
overloaded: El servidor está muy ocupado. Inténtalo de nuevo en un momento.
fault: Algo ha fallado por nuestra parte. Inténtalo de nuevo.
