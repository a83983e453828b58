failed: "{host}: {reason}"
stale: "{host}: {reason} Last updated {age}."
mend: Check the address
reason:
  no_room: This site has no room left to keep a copy.
  address: This is not a web address.
  scheme: Only http and https addresses can be read.
  header: The header has a name or a character that cannot be sent.
  private: This address is on a private network. The site's operator can allow it with MULLION_FETCH_ALLOW.
  no_host: No server of this name was found.
  unreachable: The server could not be reached.
  certificate: The server's certificate is not valid.
  timeout: The server took too long to answer.
  redirects: The address redirects too many times.
  denied: The server refused access ({status}).
  missing: There is nothing at this address ({status}).
  busy: The server asked for fewer requests ({status}).
  status: The server answered with an error ({status}).
  too_large: The answer is larger than {megabytes} MB.
  too_complex: The answer is too complex to read.
  damaged: The answer is damaged or incomplete.
  html: The server answered with a web page instead of data.
  no_feed: This page offers no feed.
  not_feed: The answer is not an RSS, Atom or JSON feed.
  not_calendar: The answer is not an iCalendar file.
  not_json: The answer is not JSON.
