definition:
  name: Nota
  description: Unas palabras propias, en Markdown.
  options:
    text:
      {
        label: Texto,
        description: "Aquí funciona Markdown: **negrita**, [un enlace](https://example.org), listas y tablas.",
      }
empty: Todavía no hay nada escrito.
write: Escribir esta nota
read_more: Leer más
read_less: Mostrar menos
