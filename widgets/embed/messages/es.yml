unset: Aquí aparecerá un mapa, un vídeo o un formulario de otro sitio.
refused: "Este sitio no permite insertar contenido de {host}."
allowed: "Servidores permitidos: {hosts}."
none_allowed: Aún no hay servidores permitidos. Un administrador del sitio puede añadirlos.
choose: Elegir una dirección
allow: Permitir servidores
ask: "Este contenido lo muestra {host}, que verá tu visita."
show: Mostrar
definition:
  name: Página insertada
  description: Un mapa, un vídeo o un formulario de un servidor que permitan los administradores del sitio.
  options:
    url:
      {
        label: Dirección,
        description: "La que el servicio da para insertar, es decir, el src de su código de inserción.",
      }
    height: { label: Altura, description: En píxeles. Déjala vacía para que se ajuste al espacio. }
    ask_first:
      {
        label: Cargar a petición,
        description: El otro servidor no sabe nada de una persona hasta que esta decide mostrarlo.,
      }
