import { isAscii, isUtf8 } from 'node:buffer'
import { lazily } from './lazy.js'

export interface DecodeOptions {
  /** A charset label from a header or a prolog. Bytes that are plainly Unicode overrule it. */
  declared?: string
  /** What to do with bytes that are neither Unicode nor labelled. The default is `windows-1252`. */
  fallback?: 'windows-1252' | 'detect' | 'refuse'
}

export class EncodingError extends Error {
  override readonly name = 'EncodingError'

  constructor(readonly line: number) {
    super(`Line ${line} is not UTF-8 or UTF-16. Save the file as UTF-8.`)
  }
}

const WESTERN = 'windows-1252'
const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const

const iconv = lazily((require): typeof import('iconv-lite') => require('iconv-lite'))
const chardet = lazily((require): typeof import('chardet') => require('chardet'))

/** The text of a file however it was saved, without a byte-order mark. Line ends are left as they are. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  return decodeAs(buffer, encodingOf(buffer, options)).replace(/^\uFEFF+/, '')
}

function encodingOf(bytes: Buffer, { declared, fallback = WESTERN }: DecodeOptions): string {
  const start = bytes.toString('hex', 0, 4)
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes)
  if (marked) return marked

  const legacy = legacyEncoding(declared)
  // ISO-2022-JP is all ASCII bytes, so only its label gives it away.
  if (isAscii(bytes)) return legacy === 'iso-2022-jp' ? legacy : 'utf-8'
  if (isUtf8(bytes)) return 'utf-8'
  if (legacy) return legacy
  if (fallback === 'refuse') throw new EncodingError(firstBadLine(bytes))
  if (isDamagedUtf8(bytes)) return 'utf-8'
  return fallback === 'detect' ? detect(bytes) : fallback
}

/** Spaces, digits and markup leave a zero in every other byte, which no other text encoding has. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const pairs = Math.min(bytes.length >> 1, 2048)
  let [little, big] = [0, 0]
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = [bytes[pair * 2], bytes[pair * 2 + 1]]
    if (first && !second) little++
    if (second && !first) big++
  }
  if (Math.abs(little - big) < Math.max(2, pairs / 10)) return undefined
  return little > big ? 'utf-16le' : 'utf-16be'
}

/** The encoding that browsers take a label to mean, such as windows-1252 for `latin1`. Unicode labels give nothing. */
function legacyEncoding(declared: string | undefined): string | undefined {
  const label = declared?.replace(/["']/g, '').trim().toLowerCase()
  if (!label || /^(utf|ucs|unicode|base64|hex|binary)/.test(label)) return undefined
  try {
    return new TextDecoder(label).encoding
  } catch {
    return iconv().encodingExists(label) ? label : undefined
  }
}

/** UTF-8 with a few stray bytes, as when a summary was cut in the middle of a character. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8', 0, 1_000_000)
  return count(text, /[\u0080-\uFFFC]/g) > 3 * count(text, /\uFFFD/g)
}

/** A few accents give statistics too little to go on, so a Western reading wins unless another is far ahead. */
function detect(bytes: Buffer): string {
  const sample = bytes.subarray(0, 200_000)
  const raw = sample.toString('latin1')
  const high = count(raw, /[\x80-\xff]/g)
  const accentsOnly = count(raw, /[\x80-\xff]{3}/g) * 10 < high
  if (accentsOnly && high < 20) return WESTERN

  // Markup and English around the words would drown them out.
  const words = raw.split(/[<>\n"]/).filter((piece) => /[\x80-\xff]/.test(piece))
  const guesses = chardet()
    .analyse(Buffer.from(words.join(' '), 'latin1'))
    .map(({ name, confidence }) => ({ encoding: legacyEncoding(name), confidence }))
  const western = guesses.find(({ encoding }) => encoding === WESTERN)?.confidence ?? 0
  const best = guesses.find(({ encoding }) => encoding && encoding !== WESTERN)
  return best?.encoding && best.confidence > western * (accentsOnly ? 1.5 : 1) ? best.encoding : WESTERN
}

/** Node 20's own decoder gets windows-1252 wrong, so it only serves what iconv-lite lacks. */
function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return bytes.toString('utf8')
  return iconv().encodingExists(encoding) ? iconv().decode(bytes, encoding) : new TextDecoder(encoding).decode(bytes)
}

function firstBadLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split('\n')
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0
}
