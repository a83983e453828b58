busy: Die Datenbank ist gerade überlastet, daher wurde nichts geändert. Bitte gleich noch einmal versuchen.
locked: Ein anderes Programm hat die Datenbank gesperrt, daher wurde nichts geändert. Bitte gleich noch einmal versuchen.
full: Der Datenträger der Datenbank ist voll, daher wurde nichts geändert.
read_only: Die Datenbank ist gerade schreibgeschützt, daher wurde nichts geändert.
disk: Der Datenträger der Datenbank ist voll, schreibgeschützt oder defekt, daher wurde nichts geändert.
damaged: Die Datenbank ist beschädigt. Ein Admin muss sie aus einer Sicherung wiederherstellen.
unreachable: Die Datenbank ist gerade nicht erreichbar, daher wurde nichts geändert. Bitte gleich noch einmal versuchen.
unconfirmed: Beim Speichern brach die Verbindung zur Datenbank ab. Bitte vor einem neuen Versuch prüfen, ob die Änderung angekommen ist.
