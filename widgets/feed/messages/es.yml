unset: Aquí aparecerán los titulares de un blog o de un sitio de noticias.
add: Añadir un canal
empty: Aún no se ha publicado nada.
untitled: Sin título
definition:
  name: Canal de noticias
  description: Lo último de blogs y sitios de noticias, de uno o de varios a la vez.
  options:
    urls: { label: Direcciones, description: "De un canal RSS, Atom o JSON, o de un sitio que ofrezca uno." }
    limit: { label: Cantidad, description: "Un espacio pequeño muestra hasta 3, y uno ancho hasta 4." }
    summaries: { label: Mostrar resúmenes, description: "El comienzo de cada entrada, en un espacio completo." }
