import { HOUR_MS } from '../../durations.js'
import { wallTime } from '../wall-time.js'

const ZONE_HOURS: Record<string, number> = Object.fromEntries(
  `est -5,edt -4,cst -6,cdt -5,mst -7,mdt -6,pst -8,pdt -7,akst -9,akdt -8,hst -10,adt -3,brt -3,west 1,bst 1,cet 1,mez 1,met 1,
  cest 2,mesz 2,mest 2,eet 2,sast 2,eest 3,msk 3,pkt 5,ist 5.5,wib 7,sgt 8,hkt 8,awst 8,jst 9,kst 9,acst 9.5,aest 10,aedt 11,nzst 12,nzdt 13`
    .split(/,\s*/)
    .map((entry) => [entry.split(' ')[0], Number(entry.split(' ')[1])]),
)
const MONTH_LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'pt', 'nl', 'sv', 'pl', 'tr', 'ru']
const MONTHS = monthNames()

const CLOCK = /(?<![\d+-])(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\b\.?)?/
const OFFSET = /^\s*(?:gmt|utc?|z)?\s*([+-])(\d\d?):?(\d\d)?(?!\d)/
const YEAR_FIRST = /(?<!\d)(\d{4})[-/.年년]\s*(\d\d?)[-/.月월]\s*(\d\d?)(?!\d)/
const NUMBERED_MONTH = /(?<!\d)(\d\d?) (\d\d?)[月월] (\d{4})/
const YEAR_LAST = /(?<!\d)(\d\d?)([-/.])(\d\d?)\2(\d{4})/

/** An ISO instant, or null if the text names no day for certain. A time with no zone is UTC, wherever the server is. */
export function readDate(written: string | undefined): string | null {
  const text = spelledOut((written ?? '').slice(0, 100).trim().toLowerCase())
  const clock = CLOCK.exec(text)
  const [before, after] = clock ? [text.slice(0, clock.index), text.slice(clock.index + clock[0].length)] : [text, '']
  const [year, month, day] = numericDay(text) ?? namedDay(`${before} ${after.replace(OFFSET, '')}`) ?? []
  if (!year || !month || !day || year < 1900 || year > 2200) return null

  const [hour = 0, minute = 0, second = 0] = (clock ?? []).slice(1, 4).map((part) => Number(part ?? 0))
  const hour24 = clock?.[4] ? (hour % 12) + (clock[4] === 'p' ? 12 : 0) : hour
  const wall = wallTime(year, month, day, hour24, minute, second)
  return wall === undefined ? null : new Date(wall - offsetHours(after) * HOUR_MS).toISOString()
}

/** Rewrites Unix times and ISO's compact form with separators. */
function spelledOut(text: string): string {
  if (/^(1\d{9}|1\d{12})$/.test(text)) return new Date(Number(text.padEnd(13, '0'))).toISOString()
  return text.replace(/^(\d{4})(\d\d)(\d\d)(?=$|t)/, '$1-$2-$3').replace(/(?<=\dt)(\d\d)(\d\d)(\d\d)/, '$1:$2:$3')
}

function numericDay(text: string): number[] | undefined {
  const yearFirst = YEAR_FIRST.exec(text)
  if (yearFirst) return yearFirst.slice(1).map(Number)

  const dayFirst = NUMBERED_MONTH.exec(text)
  if (dayFirst) return dayFirst.slice(1).map(Number).reverse()
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? []
  const [a, b] = [Number(first), Number(second)]
  if (separator === '.' || a > 12 || a === b) return [Number(year), b, a]
  // 01/02/2024 is a different day on each side of the Atlantic.
  return b > 12 ? [Number(year), a, b] : undefined
}

function namedDay(text: string): number[] | undefined {
  // The last name that fits, since a weekday comes first and may look like a month: "mar, 5 nov".
  const month = text
    .match(/\p{L}+/gu)
    ?.map((word) => MONTHS.get(word))
    .findLast(Boolean)
  const [first, second] = text.match(/\d+/g) ?? []
  if (!month || !first || !second) return undefined
  const [day, year] = Number(first) > 31 ? [second, first] : [first, second]
  // WordPress writes the year -0001 for a post with no date.
  const century = year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900
  return [century + Number(year), month, Number(day)]
}

function offsetHours(text: string): number {
  const [, sign, hours, minutes = 0] = OFFSET.exec(text) ?? []
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) + Number(minutes) / 60)
  return ZONE_HOURS[/\b[a-z]{3,4}\b/.exec(text)?.[0] ?? ''] ?? 0
}

/** Some producers write RFC 822 dates in their own language. Where two languages share a word, the earlier one has it. */
function monthNames(): Map<string, number> {
  const names = new Map([
    ['sept', 9],
    ['mrz', 3],
  ])
  for (const language of MONTH_LANGUAGES) {
    const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: 'long', timeZone: 'UTC' })
    for (let month = 1; month <= 12; month++) {
      const name =
        format
          .formatToParts(Date.UTC(2001, month - 1))
          .find(({ type }) => type === 'month')
          ?.value.toLowerCase() ?? ''
      for (const form of [name, name.slice(0, 3), name.slice(0, 4)]) if (!names.has(form)) names.set(form, month)
    }
  }
  return names
}
