unset: Aquí aparecerán los eventos de otro calendario.
add: Añadir un calendario
empty: No hay eventos próximos.
untitled: Evento sin título
all_day: Todo el día
today: Hoy
tomorrow: Mañana
earlier: Antes
later: Después
agenda: Agenda
month: Mes
more: "+{count, number} más"
day_events: "{day}: {count, plural, one {# evento} other {# eventos}}"
cut_off: "{host}: Un evento se repite demasiado, así que la lista está recortada."
too_many: "Solo se muestran los primeros {count, number} eventos."
unknown_zones: "{host}: Las horas de una zona horaria desconocida ({zones}) se muestran tal como están escritas."
unreadable: "{host}: No se puede leer la fecha o la repetición de {count, plural, one {# evento} other {# eventos}}."
bad_range: "«from» y «to» deben ser días como 2030-01-31, con el más temprano primero."
definition:
  name: Calendario
  description: Eventos de otros calendarios, como agenda o por meses.
  options:
    urls:
      {
        label: Direcciones,
        description: De un archivo iCalendar (.ics o webcal). Quien vea el widget puede leer la dirección.,
      }
    view:
      label: Mostrar como
      description: Un espacio pequeño o ancho muestra el mes semana a semana.
      choices: { agenda: Agenda, month: Mes }
    limit:
      { label: Eventos a la vez, description: "En la agenda. Un espacio pequeño muestra hasta 3, y uno ancho hasta 4." }
    week_start:
      label: La semana empieza en
      description: Automático sigue el idioma de cada persona.
      choices: { automatic: Automático, monday: Lunes, sunday: Domingo, saturday: Sábado }
