definition:
  name: Lista de tareas
  description: Cosas que hacer y marcar, en común o cada cual las suyas.
  options:
    list:
      label: De quién es la lista
      description: Los miembros cambian juntos una lista compartida. En el perfil de una persona, solo ella la cambia.
      choices: { shared: Una lista para todos, personal: Cada persona tiene la suya }
progress: "{done, number} de {total, number} hechas"
all_done: Todo hecho
only_you: Solo tú
show_all: "Mostrar las {count, number}"
show_fewer: Mostrar menos
new_item: Nueva tarea
add_item: Añadir una tarea…
add: Añadir
edit: Editar o mover
edit_item: "Editar o mover «{text}»"
drag: Arrastra dentro de esta lista o a otra
text: Texto
save: Guardar
up: Subir
down: Bajar
other_list: Mover a otra lista
move: Mover
delete: Eliminar
close: Cerrar
clear: Eliminar las hechas
sign_in: Iniciar sesión
moved: "Movida a «{title}»."
gone: Esa tarea ya no está en esta lista.
no_list: Esa lista no está en esta página.
full: "Una lista admite hasta {limit, number} tareas. Elimina algunas primero."
empty:
  shared: Aún no hay nada que hacer. Añade abajo la primera tarea.
  personal: Aún no hay nada que hacer. Solo tú ves lo que añadas.
  reader: Todavía no hay nada en esta lista.
  visitor: Inicia sesión para tener aquí tu propia lista.
confirm:
  warning: Las tareas hechas no se podrán recuperar.
  keep: Conservar
  delete: Eliminar para siempre
