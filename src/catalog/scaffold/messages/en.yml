wave: Wave
waves: "{count, plural, =0 {Nobody has waved yet} one {# wave so far} other {# waves so far}}"
