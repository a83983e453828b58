const DAY_MS = 86_400_000
const HOUR_MS = 3_600_000

export interface Reader {
  language: string
  /** The viewer's own zone, which the others are compared with. */
  home: string
  hours?: string
}

export interface Reading {
  time: string
  /** Such as "tomorrow, +7 hr". */
  difference: string
  date: string
  /** Since midnight. The hands and the day's strip are drawn from it. */
  minutes: number
  night: boolean
}

/** What a zone's clock shows. The server draws this, and the browser keeps it going. */
export function readClock(now: Date, timeZone: string, { language, home, hours }: Reader): Reading {
  const hourCycle = hours === 'h12' || hours === 'h23' ? hours : undefined
  const [there, here] = [wallTime(now, timeZone), wallTime(now, home)]
  const minutes = Math.floor((there % DAY_MS) / 60_000)
  const days = Math.floor(there / DAY_MS) - Math.floor(here / DAY_MS)
  const day = new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(days, 'day')
  const ahead = ((there - here) / HOUR_MS).toLocaleString(language, {
    style: 'unit',
    unit: 'hour',
    signDisplay: 'always',
  })
  return {
    time: now.toLocaleTimeString(language, { timeZone, timeStyle: 'short', hourCycle }),
    difference: there === here ? day : `${day} · ${ahead.replaceAll(' ', '\u00a0')}`,
    date: now.toLocaleDateString(language, { timeZone, weekday: 'long', day: 'numeric', month: 'long' }),
    minutes,
    night: minutes < 6 * 60 || minutes >= 20 * 60,
  }
}

/** The zone's date and time, read as if it were UTC. */
function wallTime(now: Date, timeZone: string): number {
  return Date.parse(`${now.toLocaleString('sv', { timeZone }).replace(' ', 'T')}Z`)
}
