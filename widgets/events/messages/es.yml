definition:
  name: Próximos eventos
  description: Lo que viene, en la zona horaria de cada persona.
  options:
    limit: { label: Cuántos, description: Una zona pequeña muestra hasta 3 y una ancha hasta 4. }
    starred_only: { label: Solo destacados, description: Omite los eventos sin estrella. }
    everywhere:
      label: Incluir el sitio y mis grupos
      description: Cada persona ve también los eventos del sitio y de todos sus grupos.
empty: No hay eventos próximos.
empty_starred: No hay eventos destacados próximos.
all: Todos los eventos
add: Añadir un evento
starred: Destacado
ongoing: Ahora
