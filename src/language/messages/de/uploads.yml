empty: Wähle ein Bild zum Hochladen. Diese Datei ist leer.
not_a_picture: Diese Datei ist kein JPEG-, PNG-, WebP-, GIF- oder AVIF-Bild.
heic: HEIC-Bilder können nicht gelesen werden. Speichere es als JPEG und versuche es erneut.
damaged: Dieses Bild ist beschädigt oder unvollständig und konnte nicht gelesen werden.
too_many_bytes: Diese Datei ist zu groß. Die Grenze liegt bei {limit, number} MB.
too_many_pixels: Dieses Bild hat {width, number} × {height, number} Pixel. Die Grenze liegt bei {limit, number} Megapixeln.
too_often: Du hast in der letzten Stunde {limit, number} Bilder hochgeladen. Bitte versuche es später erneut.
quota: Deine Bilder haben die Grenze von {limit, number} MB erreicht. Entferne einige, die du nicht mehr brauchst, und versuche es morgen erneut.
