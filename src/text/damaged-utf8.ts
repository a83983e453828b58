import { isUtf8 } from 'node:buffer'
import { count } from './count.js'
import { decodeAs, WESTERN } from './encodings.js'
import { lazily } from './lazy.js'

// These match bytes, read as Latin-1.
const CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g
/** Accents, punctuation, emoji or a whole word: what windows-1252 all but never spells by chance. */
const TELLING = new RegExp(
  `[\\xc2-\\xc5][\\x80-\\xbf]|\\xe2[\\x80-\\x84][\\x80-\\xbf]|\\xf0\\x9f|(?:${CHARACTER.source}){2}`,
  'g',
)
const LONE_BYTE = /(?<![\x80-\xff])[\x80-\xff](?![\x80-\xff])/g
const CUT_CHARACTER = /(?<=[\x80-\xbf])[\xc2-\xf4][\x80-\xbf]{0,2}|[\xe0-\xf4][\x80-\xbf]{1,2}/
const PIECE = new RegExp(`((?:${CHARACTER.source}){1,1000})|(${CUT_CHARACTER.source})|[\\x80-\\xff]`, 'g')
/** This one matches text. A Portuguese word in capitals may well end in `Ã…`. */
const ENCODED_TWICE = /[ÂÃ][^\p{ASCII}…”’»–—\xa0]|â[€\x80]|[ÐÑ]\P{ASCII}[ÐÑ]/u
const LONGEST_SAMPLE = 1_000_000

const westernByByte = lazily(() => decodeAs(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), WESTERN))

/** Whether bytes that are not valid UTF-8 are UTF-8 all the same, but for a few. */
export function isDamagedUtf8(bytes: Buffer): boolean {
  const raw = bytes.toString('latin1', 0, LONGEST_SAMPLE)
  const strays = count(raw.replace(CHARACTER, ' '), /[\xc0-\xff][\x80-\xbf]{0,2}|[\x80-\xbf]/g)
  if (strays === 0) return bytes.length <= LONGEST_SAMPLE || count(raw, CHARACTER) > 0
  return count(raw, CHARACTER) > 3 * strays || (4 * count(raw, TELLING) >= strays && 2 * count(raw, LONE_BYTE) > strays)
}

/** A stray byte is most often windows-1252 that was pasted in. What is left of a character that was cut is lost. */
export function mendUtf8(bytes: Buffer): string {
  return bytes.toString('latin1').replace(PIECE, (piece: string, whole?: string, cut?: string) => {
    if (whole) return Buffer.from(whole, 'latin1').toString()
    return cut ? '\uFFFD' : westernByByte().charAt(piece.charCodeAt(0))
  })
}

/** `Ã©tÃ©` is UTF-8 that its publisher read as windows-1252 and encoded again. Any other text is left as it is. */
export function undoDoubleEncoding(text: string): string {
  if (!ENCODED_TWICE.test(text)) return text
  const codes = Array.from(text, (letter) =>
    letter <= '\xff' ? letter.charCodeAt(0) : westernByByte().indexOf(letter),
  )
  const bytes = Buffer.from(codes)
  return !codes.includes(-1) && isUtf8(bytes) ? bytes.toString() : text
}
