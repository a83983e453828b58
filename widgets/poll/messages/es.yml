definition:
  name: Encuesta
  description: Una pregunta, un voto por persona y los resultados en barras.
  options:
    question: { label: Pregunta, description: Lo que se pregunta. }
    answers:
      label: Respuestas
      description: Dos o más. Los votos van con el texto de cada respuesta; se conservan al reordenar, pero no al reescribir.
    closes:
      label: Último día para votar
      description: Se cierra al acabar ese día en la zona horaria del sitio. Déjalo vacío para cerrarla a mano.
    voters:
      label: Quién puede votar
      description: En las páginas del propio sitio, quien ha iniciado sesión es miembro.
      choices: { members: Los miembros, signed_in: Quien haya iniciado sesión }
    results:
      label: Mostrar los resultados
      description: Los administradores siempre los ven. Nadie ve quién votó qué.
      choices: { always: Siempre, voted: Después de votar, closed: Una vez cerrada }
empty: Todavía no hay ninguna pregunta.
empty_admin: Ponle a esta encuesta una pregunta y al menos dos respuestas.
set_up: Preparar la encuesta
votes: "{count, plural, =0 {Sin votos} one {# voto} other {# votos}}"
until: "Abierta hasta el {date}"
closed: Cerrada
concealed:
  voted: Resultados después de votar
  closed: Resultados al cerrarse
members_only: Solo votan los miembros
sign_in: Inicia sesión para votar
withdraw: Retirar el voto
manage: Gestionar
cancel: Cancelar
close: Cerrar la encuesta
reopen: Volver a abrirla
lapsed: Para volver a abrirla, cambia su último día en los ajustes.
reset: Eliminar todos los votos
no_answer: Esa no es una de las respuestas. Puede que acaben de cambiar.
too_late: Esta encuesta está cerrada.
confirm:
  warning: Los votos no se podrán recuperar.
  keep: Conservar
  delete: Eliminar para siempre
