busy: La base de datos está demasiado ocupada, así que no se ha cambiado nada. Vuelve a intentarlo en un momento.
locked: Otro programa ha bloqueado la base de datos, así que no se ha cambiado nada. Vuelve a intentarlo en un momento.
full: El disco de la base de datos está lleno, así que no se ha cambiado nada.
read_only: La base de datos es ahora de solo lectura, así que no se ha cambiado nada.
disk: El disco de la base de datos está lleno, es de solo lectura o está fallando, así que no se ha cambiado nada.
damaged: La base de datos está dañada. Un administrador debe restaurarla desde una copia de seguridad.
unreachable: No se puede acceder a la base de datos, así que no se ha cambiado nada. Vuelve a intentarlo en un momento.
unconfirmed: Se perdió la conexión con la base de datos al guardar. Comprueba si tu cambio está antes de volver a intentarlo.
