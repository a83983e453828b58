definition:
  name: Imagen
  description: Una imagen que subes, con pie y enlace.
  options:
    crop:
      label: Llenar la zona
      description: En una zona pequeña o ancha, recorta la imagen para llenarla. Si no, se muestra entera.
empty: Todavía no hay ninguna imagen.
upload: Subir una imagen
change: Cambiar la imagen
file: Imagen
file_hint: JPEG, PNG, WebP, GIF o AVIF, hasta 20 MB.
alt: Descripción
alt_hint: Lo que muestra, para quien no puede verla.
caption: Pie de imagen
link: Enlace
save: Guardar
remove: Quitar la imagen
saved: La imagen se ha guardado.
removed: La imagen se ha quitado.
no_file: Elige una imagen para subir.
bad_link: Eso no es una dirección web.
