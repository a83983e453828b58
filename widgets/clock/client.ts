import { readClock } from './reading.js'

const MINUTE_MS = 60_000

export function init(element: HTMLElement, { hours }: { hours?: string }): () => void {
  const stop = new AbortController()
  let timer = 0

  function tick(): void {
    const now = new Date()
    for (const clock of element.querySelectorAll<HTMLElement>('[data-zone]')) show(clock, now, hours)
    clearTimeout(timer)
    timer = setTimeout(tick, MINUTE_MS - (now.getTime() % MINUTE_MS))
  }

  tick()
  // A hidden tab's timers run late.
  document.addEventListener('visibilitychange', tick, stop)
  return () => {
    stop.abort()
    clearTimeout(timer)
  }
}

function show(clock: HTMLElement, now: Date, hours?: string): void {
  const { zone = 'UTC', home = 'UTC', language = 'en' } = clock.dataset
  const reading = readClock(now, zone, { language, home, hours })
  clock.style.setProperty('--minutes', String(reading.minutes))
  clock.toggleAttribute('data-night', reading.night)
  for (const part of ['time', 'difference', 'date'] as const) {
    clock.querySelector(`[data-shows="${part}"]`)?.replaceChildren(reading[part])
  }
}
