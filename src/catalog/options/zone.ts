import { isTimeZone } from '../../language/locale.js'

/** A time zone's name from `europe/berlin`, `America/New York` or just `Tokyo`. */
export function readZone(word: string): string | undefined {
  const typed = word.replaceAll(' ', '_')
  const lower = typed.toLowerCase()
  const listed = [...Intl.supportedValuesOf('timeZone'), 'UTC']
  const [match, rival] = listed.filter((zone) => `/${zone.toLowerCase()}`.endsWith(`/${lower}`))
  if (match && !rival) return match
  // The list has one name for each zone, and not always today's: Asia/Calcutta, but not Asia/Kolkata.
  return isTimeZone(typed) ? typed.replace(/(?<=^|[/_])[a-z]/g, (letter) => letter.toUpperCase()) : undefined
}
