// Browsers name their ancestors too, so the first match counts.
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
}
const SYSTEMS = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
}

/** Enough for someone to tell their sign-ins apart, such as "Firefox · Windows". Empty if nothing is recognised. */
export function describeBrowser(userAgent = ''): string {
  return [BROWSERS, SYSTEMS]
    .flatMap((patterns) => Object.entries(patterns).find(([, pattern]) => pattern.test(userAgent))?.[0] ?? [])
    .join(' · ')
}
