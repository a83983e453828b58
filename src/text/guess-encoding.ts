import { count } from './count.js'
import { decodeAs, legacyEncoding, WESTERN } from './encodings.js'
import { lazily } from './lazy.js'

interface Region {
  domains: string[]
  encodings: string[]
  /** Matches the letters beyond ASCII that are written there. */
  letters: RegExp
}

const CENTRAL = 'windows-1250 iso-8859-2'
const WESTERN_LETTERS = [
  'àâçéèêëîïôœùûü',
  'äöüßé',
  'áéíñóúüªº',
  'áàâãçéêíóôõúªº',
  'àèéìíòóùúçï',
  'åäæöøé',
  'áæðéíóöúýþ',
].map(lettersOf)
const LATIN_REGIONS = [
  region('pl', CENTRAL, 'ąćęłńóśźż'),
  region('cz sk', CENTRAL, 'áäčďéěíĺľňóôŕřšťúůýž'),
  region('hu', CENTRAL, 'áéíóöőúüű'),
  region('ro md', CENTRAL, 'ăâîşţ'),
  region('hr si ba rs', CENTRAL, 'čćđšž'),
  region('tr', 'windows-1254', 'âçğıİîöşûü'),
  region('lt', 'windows-1257', 'ąčęėįšųūž'),
  region('lv', 'windows-1257', 'āčēģīķļņšūž'),
]
const OTHER_REGIONS = [
  region('jp', 'shift_jis euc-jp', '\\u3040-\\u30ff\\p{sc=Han}'),
  region('cn', 'gbk', '\\p{sc=Han}'),
  region('tw hk', 'big5', '\\p{sc=Han}'),
  region('kr', 'euc-kr', '\\p{sc=Hangul}'),
  region('th', 'windows-874', '\\p{sc=Thai}'),
]
const IN_ANY_LANGUAGE = /[\0-\x7f\xa0–—‘’‚“”„…•€«»°©®™§·×\u3000-\u303f\uff01-\uff5e]|£(?!\p{L})|(?<!\p{L})[¿¡]/gu
const SIGN_IN_WORD = /(?<=\p{L})[^\p{L}\p{ASCII}\s’‘·–—…´]+(?=\p{L})/gu
const COUNTRY_DOMAIN = /\/\/[\w.-]{1,100}\.([a-z]{2})(?![\w.-])/g
/** Foreign names bring a few foreign letters into any text. */
const TOO_FOREIGN = 5

const chardet = lazily((require): typeof import('chardet') => require('chardet'))

/** The legacy encoding that unlabelled bytes are most likely in. */
export function guessEncoding(bytes: Buffer): string {
  const raw = bytes.toString('latin1', 0, 200_000)
  // Markup and English around the words would drown them out.
  const pieces = raw.split(/[<>\n"]/).filter((piece) => /[\x80-\xff]/.test(piece))
  const words = pieces.join(' ')
  return byAlphabet(Buffer.from(words, 'latin1'), commonestCountry(raw)) ?? byStatistics(words)
}

/**
 * The encoding that spells the words in one language's letters, where the Western one does not. A few titles are too
 * little for statistics, so the country that the file's links lead to counts as evidence.
 */
function byAlphabet(words: Buffer, country: string | undefined): string | undefined {
  const western = decodeAs(words, WESTERN)
  const doubt = Math.min(...WESTERN_LETTERS.map((letters) => strangers(western, letters)))
  const high = count(western, /\P{ASCII}/gu)
  const home = [...LATIN_REGIONS, ...OTHER_REGIONS].filter(({ domains }) => domains.includes(country ?? ''))
  const isPlainlyWrong = doubt + 2 * count(western, SIGN_IN_WORD) >= Math.max(TOO_FOREIGN, high / 7)

  const [best] = [...home, ...(isPlainlyWrong ? LATIN_REGIONS : [])]
    .flatMap(({ encodings, letters }) =>
      encodings.map((encoding) => ({ encoding, doubt: strangers(decodeAs(words, encoding), letters) })),
    )
    .sort((a, b) => a.doubt - b.doubt)
  return best && best.doubt <= high / 20 && 4 * best.doubt < doubt ? best.encoding : undefined
}

/** A few accents give statistics too little to go on, so a Western reading wins unless another is far ahead. */
function byStatistics(words: string): string {
  const high = count(words, /[\x80-\xff]/g)
  const accentsOnly = count(words, /[\x80-\xff]{3}/g) * 10 < high
  if (accentsOnly && high < 20) return WESTERN

  const guesses = chardet()
    .analyse(Buffer.from(words, 'latin1'))
    .map(({ name, confidence }) => ({ encoding: legacyEncoding(name), confidence }))
  const western = guesses.find(({ encoding }) => encoding === WESTERN)?.confidence ?? 0
  const best = guesses.find(({ encoding }) => encoding && encoding !== WESTERN)
  return best?.encoding && best.confidence > western * (accentsOnly ? 1.5 : 1) ? best.encoding : WESTERN
}

function commonestCountry(text: string): string | undefined {
  const links = new Map<string, number>()
  for (const [, country = ''] of text.matchAll(COUNTRY_DOMAIN)) links.set(country, (links.get(country) ?? 0) + 1)
  return [...links].sort(([, a], [, b]) => b - a)[0]?.[0]
}

/** How many characters are neither these letters nor common to all languages. */
function strangers(text: string, letters: RegExp): number {
  return text.replace(IN_ANY_LANGUAGE, '').replace(letters, '').length
}

function region(domains: string, encodings: string, letters: string): Region {
  return { domains: domains.split(' '), encodings: encodings.split(' '), letters: lettersOf(letters) }
}

function lettersOf(letters: string): RegExp {
  return new RegExp(`[${letters}]`, 'giu')
}
