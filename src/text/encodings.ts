import { lazily } from './lazy.js'

export const WESTERN = 'windows-1252'

const iconv = lazily((require): typeof import('iconv-lite') => require('iconv-lite'))

/** The encoding that browsers take a label to mean, such as windows-1252 for `latin1`. Unicode labels give nothing. */
export function legacyEncoding(declared: string | undefined): string | undefined {
  const label = declared?.replace(/["']/g, '').trim().toLowerCase()
  if (!label || /^(utf|ucs|unicode|base64|hex|binary)/.test(label)) return undefined
  try {
    return new TextDecoder(label).encoding
  } catch {
    return iconv().encodingExists(label) ? label : undefined
  }
}

/** Node 20's own decoder gets windows-1252 wrong, so it only serves what iconv-lite lacks. */
export function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return bytes.toString('utf8')
  return iconv().encodingExists(encoding) ? iconv().decode(bytes, encoding) : new TextDecoder(encoding).decode(bytes)
}
