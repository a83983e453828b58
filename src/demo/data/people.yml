site: { name: Riverside Commons, timeZone: Europe/Amsterdam }

people:
  amara:
    title: Amara Okafor
    admin: true
    summary: I run the front office and look after this site. Ask me about keys, rooms and anything that leaks.
    location: Front office
  jonas:
    title: Jonas Lindqvist
    summary: I conduct the choir, and mend radios on Saturdays.
    location: North Quay
  mei:
    title: Mei Tanaka
    summary: New to the neighbourhood. Alto, beginner rower, keen on tomatoes.
    location: Mill Lane
  daniel: { title: Daniel Weiss }
  noor: { title: Noor Rahman }
  elena: { title: Elena Petrova }
  samuel: { title: Samuel Achterberg }
  tomas: { title: Tomás Herrera, summary: I keep the garden's plan and the key to its shed., location: Weir Road }
  priya: { title: Priya Nair, summary: Bicycles and toasters are my patients., location: Old Town }
  ingrid: { title: Ingrid Bakker, summary: On the water by seven in any weather., location: The boathouse }
  kwame: { title: Kwame Mensah, summary: Treasurer and second bass. }
  leila: { title: Leila Haddad, summary: I host the language café. }

# The first member of each is its admin.
groups:
  choir:
    profile:
      title: Quayside Choir
      summary: Four parts and no auditions. We rehearse each week in the main hall, and sing in public twice a year.
      location: Main hall
    members: [jonas, mei, kwame, leila, amara, elena, daniel]
  garden:
    profile:
      title: The Garden
      summary: Sixteen beds behind the house. We share the work, the tools and the harvest.
      location: Behind the house
    members: [tomas, mei, noor, leila, samuel]
  repair:
    profile:
      title: Repair Café
      summary: Bring what is broken, and we will mend it with you.
      location: Workshop
    members: [priya, jonas, daniel, samuel]
  rowing:
    profile:
      title: Boat Club
      summary: Three boats and a kettle. Beginners start in spring, once they have passed a swimming test.
      location: The boathouse
      joining: request
    members: [ingrid, elena, noor]
  board:
    profile: { title: The Board, summary: Agendas and minutes., visibility: members }
    members: [amara, kwame, ingrid]
