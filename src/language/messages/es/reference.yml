title: Referencia de la API
document: Documento OpenAPI
contents: Contenido
start: Primeros pasos
intro: La API recibe y devuelve JSON. Envía un token con cada solicitud; sin él, verás lo que ve un visitante.
make_token: Crear un token
parameters: Parámetros
body: Cuerpo
answer: Respuesta
required: obligatorio
optional: opcional
errors: Errores
errors_intro: Una solicitud rechazada no cambia nada. Su mensaje es una frase para personas, en el idioma que pida la solicitud.
code: Estado y código
meaning: Significado
error:
  unauthenticated: El token falta, es incorrecto o se ha revocado.
  forbidden: Puedes verlo, pero no hacer eso.
  not_found: No existe o no puedes verlo.
  locked: Una capa inferior lo ha bloqueado.
  conflict: Otra persona lo cambió antes o el nombre ya está en uso.
  too_large: La solicitud supera un límite de tamaño.
  invalid: Los datos son incorrectos y se indica cada campo erróneo.
  rate_limited: Ha habido demasiados intentos. Espera lo que indique Retry-After.
  fault: Algo ha fallado en el propio Mullion. La cabecera X-Request-Id permite encontrarlo en el registro.
  widget_failed: Ha fallado el código del widget.
  unavailable: El servidor está demasiado ocupado o su base de datos no está disponible. Inténtalo más tarde.
