empty: Elige una imagen para subir. Ese archivo está vacío.
not_a_picture: Ese archivo no es una imagen JPEG, PNG, WebP, GIF ni AVIF.
heic: No se pueden leer imágenes HEIC. Guárdala como JPEG y vuelve a intentarlo.
damaged: Esa imagen está dañada o incompleta y no se pudo leer.
too_many_bytes: Ese archivo es demasiado grande. El límite es de {limit, number} MB.
too_many_pixels: Esa imagen tiene {width, number} × {height, number} píxeles. El límite es de {limit, number} megapíxeles.
too_often: Has subido {limit, number} imágenes en la última hora. Vuelve a intentarlo más tarde.
quota: Tus imágenes han alcanzado el límite de {limit, number} MB. Quita algunas que ya no necesites y vuelve a intentarlo mañana.
