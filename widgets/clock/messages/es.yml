definition:
  name: Reloj
  description: La hora en los lugares que elijas.
  options:
    zones:
      label: Zonas horarias
      description: Por ejemplo, Europe/Lisbon. Sin ninguna, cada persona ve la suya. Una zona pequeña muestra hasta 4 y una ancha hasta 6.
    labels:
      label: Nombres
      description: Cómo llamar a cada zona, en el mismo orden, como «Sede central». Si no, se nombra su ciudad.
    hours:
      label: Horas
      description: Cómo se escribe la hora.
      choices: { language: Según el idioma de cada persona, h23: 24 horas, h12: 12 horas }
your_time: Tu hora
choose: Elegir zonas horarias
