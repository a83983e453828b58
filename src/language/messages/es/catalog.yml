option:
  title:
    label: Título
    description: Si queda vacío, se usa el nombre del widget.
  use:
    label: Aspecto
    description: Con cuál de sus plantillas se dibuja el widget.
value:
  unknown: "El widget no tiene esa opción. Tiene: {options}."
  url: «{value}» no es una dirección web. Escribe una como example.org/news.
  date: «{value}» no es una fecha. Escribe primero el año, como en 2030-05-31.
  colour: "«{value}» no es un color. Escribe uno como #3366cc."
  time_zone: «{value}» no es una zona horaria. Escribe una como Europe/Madrid.
  template: "Línea {line}, columna {column}: {reason}"
workbench:
  title: Banco de trabajo
  intro: "Cada widget en todos sus tamaños y estados, dibujado a partir de su sample.yml. Al guardar uno de sus archivos, la página se recarga. Para crear el tuyo:"
  findings: Por corregir
  disabled: Este widget está desactivado en el config.yml del sitio.
  admins_only: "Inicia sesión como administrador del sitio para ver qué falla, o ejecuta:"
  no_partial: El widget no tiene plantilla para este tamaño, así que un espacio así no lo admite.
  standing: { bundled: Incluido, site: De este sitio, overridden: Modificado, disabled: Desactivado, broken: Averiado }
  state: { full: Lleno, empty: Vacío, failed: Con error }
  theme: { light: Claro, dark: Oscuro }
