failed: "{host}: {reason}"
stale: "{host}: {reason} Última actualización: {age}."
mend: Revisar la dirección
reason:
  no_room: Este sitio ya no tiene espacio para guardar una copia.
  address: Esto no es una dirección web.
  scheme: Solo se pueden leer direcciones http y https.
  header: La cabecera tiene un nombre o un carácter que no se puede enviar.
  private: Esta dirección está en una red privada. Quien opera el sitio puede permitirla con MULLION_FETCH_ALLOW.
  no_host: No se encontró ningún servidor con este nombre.
  unreachable: No se pudo conectar con el servidor.
  certificate: El certificado del servidor no es válido.
  timeout: El servidor tardó demasiado en responder.
  redirects: La dirección redirige demasiadas veces.
  denied: El servidor denegó el acceso ({status}).
  missing: No hay nada en esta dirección ({status}).
  busy: El servidor pidió menos peticiones ({status}).
  status: El servidor respondió con un error ({status}).
  too_large: La respuesta ocupa más de {megabytes} MB.
  too_complex: La respuesta es demasiado compleja para leerla.
  damaged: La respuesta está dañada o incompleta.
  html: El servidor respondió con una página web en lugar de datos.
  no_feed: Esta página no ofrece ningún canal.
  not_feed: La respuesta no es un canal RSS, Atom ni JSON.
  not_calendar: La respuesta no es un archivo iCalendar.
  not_json: La respuesta no es JSON.
