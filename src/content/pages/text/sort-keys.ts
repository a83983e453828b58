// Each key is hexadecimal, and its order is the pages' order under any collation of either database.
import { foldCase } from '../../../text/fold.js'
import { instantOf, readDate } from './dates.js'
import { dateOf, type Heading, lineOf, valueAt } from './facts.js'

export interface Sort {
  /** `date`, `title`, `filename` or a metadata key. */
  by: string
  descending: boolean
}

export interface SortKeys {
  byDate: string
  byTitle: string
  byMetadata: string
}

const MOST_BYTES = 100
const NUMBER = /^-?\d+(?:\.\d+)?$/

export function sortKeysOf(page: Heading, sort: Sort): SortKeys {
  const date = dateOf(page)
  const name = textKey(page.name)
  return {
    // Newest first, the undated come last, and from A to Z.
    byDate: date ? `1${numberKey(instantOf(date))}${name}` : `0${inverted(name)}`,
    byTitle: textKey(page.title) + name,
    byMetadata: columnOf(sort.by) === 'byMetadata' ? valueKey(page, sort) + name : '',
  }
}

export function columnOf(by: string): keyof SortKeys {
  return by === 'date' ? 'byDate' : by === 'title' ? 'byTitle' : 'byMetadata'
}

/** Numbers come before dates, and dates before text. Pages without the key come last in either direction. */
function valueKey({ name, metadata }: Heading, { by, descending }: Sort): string {
  const value = by === 'filename' ? name.replace(/(^|\/)index$/, '$1.') : lineOf([valueAt(metadata, by)].flat()[0])
  if (!value) return descending ? '0' : '4'
  if (by === 'filename') return value.split('/').map(textKey).join('')
  if (NUMBER.test(value)) return `1${numberKey(Number(value))}`
  const date = readDate(value)
  return date ? `2${numberKey(instantOf(date))}` : `3${textKey(value)}`
}

/** Without regard to case or accents, and with "Part 2" before "Part 10". */
function textKey(text: string): string {
  const plain = foldCase(text)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/^[\p{P}\s]+/u, '')
    .replace(/0*(\d{1,9})/g, (_, digits: string) => `${digits.length}${digits}`)
  return `${Buffer.from(plain).toString('hex', 0, MOST_BYTES)}00`
}

function numberKey(number: number): string {
  const bytes = Buffer.alloc(8)
  bytes.writeDoubleBE(Math.abs(number))
  return number < 0 ? `0${inverted(bytes.toString('hex'))}` : `1${bytes.toString('hex')}`
}

function inverted(hex: string): string {
  return Buffer.from(Buffer.from(hex, 'hex').map((byte) => 255 - byte)).toString('hex')
}
