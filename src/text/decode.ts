import { isAscii, isUtf8 } from 'node:buffer'
import { isDamagedUtf8, mendUtf8 } from './damaged-utf8.js'
import { decodeAs, legacyEncoding, WESTERN } from './encodings.js'
import { guessEncoding } from './guess-encoding.js'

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

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const

/** The text of a file however it was saved, without a byte-order mark. Line ends are left as they are. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const encoding = encodingOf(buffer, options)
  const text = encoding === 'utf-8' && !isUtf8(buffer) ? mendUtf8(buffer) : decodeAs(buffer, encoding)
  return text.replace(/^\uFEFF+/, '')
}

function encodingOf(bytes: Buffer, { declared, fallback = WESTERN }: DecodeOptions): string {
  const start = bytes.toString('hex', 0, 4)
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes)
  if (marked) return marked

  const legacy = legacyEncoding(declared)
  // ISO-2022-JP is all ASCII bytes, so only its label gives it away.
  if (isAscii(bytes)) return legacy === 'iso-2022-jp' ? legacy : 'utf-8'
  if (isUtf8(bytes)) return 'utf-8'
  // Servers say ISO-8859-1 of whatever they are not told about.
  if (legacy) return legacy === WESTERN && isDamagedUtf8(bytes) ? 'utf-8' : legacy
  if (fallback === 'refuse') throw new EncodingError(firstBadLine(bytes))
  if (isDamagedUtf8(bytes)) return 'utf-8'
  return fallback === 'detect' ? guessEncoding(bytes) : fallback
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

function firstBadLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split('\n')
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
}
