unset: A map, a video or a form from another site will show here.
refused: "This site does not allow embedding from {host}."
allowed: "Allowed hosts: {hosts}."
none_allowed: No hosts are allowed yet. A site admin can add them.
choose: Choose an address
allow: Allow hosts
ask: "This is shown by {host}, which will see your visit."
show: Show it
