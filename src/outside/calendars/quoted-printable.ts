import { decodeText } from '../../text/decode.js'
import type { Property } from './components.js'

// vCalendar's way of writing text, which older programs carried over into iCalendar.

const LONGEST_VALUE = 5000

/** Whether the value goes on in the next line. */
export function runsOn(property: Property): boolean {
  return isQuoted(property) && property.value.length < LONGEST_VALUE && property.value.endsWith('=')
}

export function unquoted(property: Property): string {
  if (!isQuoted(property)) return property.value
  const raw = Buffer.from(property.value.slice(0, LONGEST_VALUE)).toString('latin1')
  const bytes = raw.replace(/=([\dA-F]{2})/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  return decodeText(Buffer.from(bytes, 'latin1'), { declared: property.parameters.CHARSET })
}

function isQuoted({ parameters }: Property): boolean {
  return parameters.ENCODING?.toUpperCase() === 'QUOTED-PRINTABLE'
}
