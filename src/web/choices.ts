import { LANGUAGES, type Translate } from '../language/messages.js'

interface Choice {
  value: string
  label: string
}

/** Intl lists these under the names that their cities had before, where nobody looks for them. */
const RENAMED_ZONES: Record<string, string> = {
  'America/Godthab': 'America/Nuuk',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Europe/Kiev': 'Europe/Kyiv',
}

/** Each value's label is the message `prefix.value`. */
export function namedChoices(t: Translate, prefix: string, values: readonly string[]): Choice[] {
  return values.map((value) => ({ value, label: t(`${prefix}.${value}`) }))
}

export function languageChoices(): Choice[] {
  return Object.entries(LANGUAGES).map(([value, label]) => ({ value, label }))
}

/** `current` may be an alias that Intl accepts and does not list. */
export function timeZoneChoices(current: string | null): Choice[] {
  const listed = Intl.supportedValuesOf('timeZone').map((zone) => RENAMED_ZONES[zone] ?? zone)
  const zones = new Set(['UTC', ...[...listed, current ?? 'UTC'].sort()])
  return [...zones].map((value) => ({ value, label: value.replaceAll('_', ' ') }))
}
