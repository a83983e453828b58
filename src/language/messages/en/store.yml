busy: The database is too busy just now, so nothing was changed. Please try again in a moment.
locked: Another program has locked the database, so nothing was changed. Please try again in a moment.
full: The database's disk is full, so nothing was changed.
read_only: The database is read-only just now, so nothing was changed.
disk: The database's disk is full, read-only or failing, so nothing was changed.
damaged: The database is damaged. An admin needs to restore it from a backup.
unreachable: The database cannot be reached just now, so nothing was changed. Please try again in a moment.
unconfirmed: The connection to the database was lost while saving. Please check whether your change is there before you try again.
