unset: Aquí aparecerán cifras de otro servicio.
add: Añadir una dirección
untemplated: Los datos han llegado. Un administrador del sitio puede escribir la plantilla que los muestra.
names: "Aún no hay plantilla. Podría usar estas etiquetas:"
blank: Ahora mismo no hay nada que mostrar.
updated: "De {host}, actualizado {age}"
definition:
  name: Datos JSON
  description: Cifras de cualquier API JSON, presentadas con una plantilla.
  options:
    url: { label: Dirección, description: Debe responder con JSON. }
    template:
      { label: Plantilla, description: Mustache y HTML. Déjala vacía para ver los nombres que ofrece la respuesta. }
    header: { label: Nombre de la cabecera, description: La cabecera de la petición que lleva el secreto. }
    secret:
      { label: Secreto, description: "El valor completo de la cabecera, como «Bearer abc123». No se vuelve a mostrar." }
    minutes: { label: Minutos entre actualizaciones, description: La fuente no se consulta con más frecuencia. }
