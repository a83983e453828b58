definition:
  name: Página
  description: Una página o su resumen, como la portada de la wiki de un grupo.
  options:
    page:
      label: Página
      description: Su dirección, o su colección y nombre, como handbook/welcome.
    summary:
      label: Solo el resumen
      description: Un espacio pequeño o ancho nunca muestra más.
    site:
      label: Usar las páginas del sitio
      description: En lugar de las de este grupo o persona.
empty: Aquí aparecerá la página que elijas.
missing: Esta página no está publicada, o no puedes verla.
choose: Elegir una página
read_more: Leer más
open: Abrir la página
edit: Editar la página
