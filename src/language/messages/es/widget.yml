none: Aquí todavía no hay widgets.
fold: Mostrar el contenido de {title}
loading: Cargando…
reload: Sigue cargando. Recarga la página en un momento.
failed: Este widget no funciona en este momento.
failed_because: "Este widget no funciona en este momento: {cause}"
missing: No hay ningún widget instalado llamado «{name}».
unknown_action: Este widget no tiene ninguna acción llamada «{name}».
not_placed: Este widget aún no puede guardar nada aquí. Publícalo y úsalo en la propia página.
state_too_large: Este widget está lleno. Puede guardar hasta {limit}.
sample_owner: Grupo de ejemplo
