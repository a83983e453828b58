verbatim: "{text}"
invalid: Einiges stimmt nicht. Bitte die markierten Felder prüfen.
unauthenticated: Bitte zuerst anmelden.
forbidden: Dafür fehlt die Berechtigung.
not_found: Hier ist nichts, oder es fehlt die Berechtigung, es zu sehen.
cross_site: Die Anfrage kam von einer anderen Website und wurde abgelehnt.
too_large: Das ist zu groß. Die Grenze liegt bei {limit}.
unreadable: "Die Anfrage ließ sich nicht lesen: {reason}"
too_deep: Die Anfrage ist tiefer als {limit} Ebenen verschachtelt.
nul: Text darf kein NUL-Zeichen und kein halbes Surrogatpaar enthalten.
unexpected_file: Hier kann keine oder keine weitere Datei gesendet werden.
overloaded: Der Server ist gerade ausgelastet. Bitte gleich noch einmal versuchen.
fault: Bei uns ist etwas schiefgegangen. Bitte noch einmal versuchen.
