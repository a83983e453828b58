import { defineWidget, type LoadContext, type Size } from 'mullion/widget'
import { readClock } from './reading.js'

interface Options {
  zones: string[]
  labels: string[]
  hours: string
}

const ROOM: Partial<Record<Size, number>> = { small: 4, wide: 6 }

export default defineWidget({
  load({ options, size, now, format: { language, timeZone: home }, t }: LoadContext<Options>) {
    const chosen = options.zones.length > 0
    const zones = chosen ? options.zones.slice(0, ROOM[size]) : [home]
    const clocks = zones.map((zone, index) => ({
      zone,
      label: chosen ? options.labels[index] || cityOf(zone) : t('your_time'),
      zone_name: nameOf(zone, now, language),
      ...readClock(now, zone, { language, home, hours: options.hours }),
    }))
    return { clocks, chosen, alone: clocks.length === 1, language, home }
  },
})

/** Zones such as Etc/GMT+5 name no city, and their sign is the opposite of the usual one. */
function cityOf(zone: string): string {
  const fixed = zone.replace(/^Etc\/GMT([+-])/i, (_, sign) => (sign === '+' ? 'UTC−' : 'UTC+'))
  return fixed.replace(/.*\//, '').replaceAll('_', ' ')
}

function nameOf(timeZone: string, now: Date, language: string): string | undefined {
  const parts = new Intl.DateTimeFormat(language, { timeZone, timeZoneName: 'long' }).formatToParts(now)
  return parts.find(({ type }) => type === 'timeZoneName')?.value
}
