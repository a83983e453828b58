/** A date as its writer gave it. The day is theirs, whatever the zone. */
export interface WrittenDate {
  day: string
  /** HH:MM:SS */
  time: string
  /** Minutes ahead of UTC, if a zone was given. */
  offset?: number
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const ZONE_HOURS: Record<string, number> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
}

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /
const DAY_FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3})[a-z]*\.?,?[ -](?<year>\d{4})/,
  /^(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/,
  // With slashes or dashes, only where one of the two cannot be the month.
  /^(?<day>1[3-9]|[23]\d)[-/](?<month>\d\d?)[-/](?<year>\d{4})/,
  /^(?<month>\d\d?)[-/](?<day>1[3-9]|[23]\d|\k<month>)[-/](?<year>\d{4})/,
]
const TIME = /^(?:t|,? (?:at )?)(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,]\d+)?)?(?: ?([ap])\.?m\.?)?/
const ZONE = /^ ?([a-z]{1,5}|[a-z]+\/[a-z_/-]+)? ?(?:([-+])(\d\d?):?(\d\d)?)?(?: \(.*\)| [a-z]{3,5})?$/
const DATED_NAME = /^(\d{4}-\d\d?-\d\d?)(?:[-_ ]+(.+))?$/

/** Undefined for what is no date, and for one that could be two, such as 01/02/2024. */
export function readDate(value: unknown): WrittenDate | undefined {
  const text = String(value).normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '')
  const found = DAY_FORMS.map((form) => form.exec(text)).find(Boolean)
  if (!found?.groups) return undefined
  const { year, month = '', day: dayOfMonth } = found.groups
  const day = `${year}-${pad(MONTHS.indexOf(month) + 1 || month)}-${pad(dayOfMonth)}`
  if (new Date(day).toJSON()?.slice(0, 10) !== day) return undefined

  const rest = text.slice(found[0].length)
  const [clock = '', hours = 0, minutes, seconds, half] = TIME.exec(rest) ?? []
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : hours
  const time = `${pad(hour)}:${pad(minutes)}:${pad(seconds)}`
  const zone = ZONE.exec(rest.slice(clock.length))
  if (!zone || Number.isNaN(Date.parse(`${day}T${time}Z`))) return undefined

  const [, name = '', sign, zoneHours, zoneMinutes = 0] = zone
  if (sign) return { day, time, offset: (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) }
  return { day, time, offset: Object.hasOwn(ZONE_HOURS, name) ? Number(ZONE_HOURS[name]) * 60 : undefined }
}

/** `2009-5-18-tags` is a date and the stem `tags`. */
export function splitDatedName(filename: string): { date?: WrittenDate; stem: string } {
  const [, prefix, stem = filename] = DATED_NAME.exec(filename) ?? []
  const date = prefix ? readDate(prefix) : undefined
  return date ? { date, stem } : { stem: filename }
}

/** A time with no zone counts as UTC, so that an order never depends on a setting. */
export function instantOf({ day, time, offset = 0 }: WrittenDate): number {
  return Date.parse(`${day}T${time}Z`) - offset * 60_000
}

function pad(number: string | number = 0): string {
  return String(number).padStart(2, '0')
}
