definition:
  name: Acerca de
  description: La imagen, el resumen, el lugar y la web de un grupo o una persona.
  options:
    who: { label: Mostrar la imagen y el nombre, description: La cabecera de un perfil también los muestra. }
empty: Todavía no hay un resumen.
write: Escribir uno
edit: Editar perfil
since:
  user: "Se unió en {date}"
  group: "Creado en {date}"
audience:
  public: Visible para todos
  signed_in: Visible al iniciar sesión
  members: Visible solo para miembros
