/** An RSS feed of these items' insides. */
export function rss(...items: string[]): string {
  const channel = `<title>Gazette</title><link>https://gazette.example/</link>${items.map((item) => `<item>${item}</item>`).join('')}`
  return `<rss version="2.0"><channel>${channel}</channel></rss>`
}

export function headlines(...titles: string[]): string {
  return rss(...titles.map((title) => `<title>${title}</title>`))
}

/** A calendar of these events' insides, in which ` | ` separates lines. One that starts with BEGIN stands as it is. */
export function ics(...events: string[]): string {
  const parts = events.map((event) => (event.startsWith('BEGIN:') ? event : `BEGIN:VEVENT | ${event} | END:VEVENT`))
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', ...parts, 'END:VCALENDAR', ''].join('\r\n').replaceAll(' | ', '\r\n')
}
