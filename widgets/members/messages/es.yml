definition:
  name: Miembros
  description: Los miembros más recientes de un grupo o del sitio.
  options:
    limit: { label: Cuántos, description: Una zona pequeña muestra hasta 7 y una ancha hasta 10. }
unit: "{count, plural, one {miembro} other {miembros}}"
all: "Todos los miembros ({count})"
joined: "Desde {date}"
admin: Admin
empty: Todavía no se ha unido nadie.
private: Estos miembros no muestran su perfil a todo el mundo.
sign_in: Iniciar sesión
open: Abrir la lista
