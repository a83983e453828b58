import { redraw } from './redraw.js'

const YEAR_SECONDS = 365 * 86_400

/** Lets the server draw times in the browser's zone, for someone who has not chosen one. */
export function tellTimeZone(): void {
  const { zone: drawnIn, base } = document.documentElement.dataset
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone
  const cookie = `zone=${zone}`
  const told = (): boolean => document.cookie.split('; ').includes(cookie)
  if (!drawnIn || drawnIn === zone || told()) return

  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs https
  document.cookie = `${cookie}; path=${base || '/'}; max-age=${YEAR_SECONDS}; samesite=lax`
  if (told()) for (const frame of document.querySelectorAll<HTMLElement>('.widget[data-url]')) redraw(frame)
}
