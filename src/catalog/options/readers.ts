import { parse, TemplateError } from '../../mustache/index.js'
import { Problem, type Values } from '../../problem.js'
import { normalizeUrl } from '../../text/address.js'
import { foldCase } from '../../text/fold.js'
import type { OptionSpec, OptionType } from '../types.js'
import { readZone } from './zone.js'

/** Each gives a value in its stored form, or throws a problem. */
export const READERS: Record<OptionType, (typed: unknown, spec: OptionSpec) => unknown> = {
  string: line,
  secret: line,
  text: lines,
  markdown: lines,
  template,
  integer,
  boolean,
  choice,
  url: shaped('url', readUrl),
  date: shaped('date', readDate),
  colour: shaped('colour', readColour),
  time_zone: shaped('time_zone', readZone),
}

export function refuse(key: string, values?: Values): never {
  throw new Problem('invalid', key, values)
}

/** True, false, or undefined for a word that is neither. */
export function readSwitch(word: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(word.trim())) return true
  return /^(false|no|off|0)$/i.test(word.trim()) ? false : undefined
}

function text(typed: unknown): string {
  return typeof typed === 'string' ? typed : refuse('input.expected.string')
}

function line(typed: unknown): string {
  return text(typed)
    .trim()
    .replace(/[\r\n]+/g, ' ')
}

/** The first line keeps its indentation if it has company, since Markdown gives that a meaning. */
function lines(typed: unknown): string {
  const whole = text(typed).replace(/\r\n?/g, '\n').trimEnd()
  const trimmed = whole.trimStart()
  return trimmed.includes('\n') ? whole.slice(whole.lastIndexOf('\n', whole.length - trimmed.length) + 1) : trimmed
}

function template(typed: unknown): string {
  try {
    parse(text(typed))
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error
    refuse('catalog.value.template', { line: error.line, column: error.column, reason: error.reason })
  }
  return lines(typed)
}

/** An empty field gives null. */
function integer(typed: unknown): number | null {
  const digits = typeof typed === 'string' ? plainDigits(typed.trim()) : undefined
  if (digits === '') return null
  const number = digits !== undefined && /^[+-]?\d+(\.0{1,2})?$/.test(digits) ? Number(digits) : typed
  return Number.isSafeInteger(number) ? Number(number) || 0 : refuse('input.expected.int')
}

/** A ticked box arrives after the hidden field that stands for an unticked one. */
function boolean(typed: unknown): boolean {
  const last: unknown = Array.isArray(typed) && typeof typed.at(-1) === 'string' ? typed.at(-1) : typed
  const value = typeof last === 'string' ? readSwitch(last.trim() || 'off') : last
  return typeof value === 'boolean' ? value : refuse('input.expected.boolean')
}

function choice(typed: unknown, { choices = [] }: OptionSpec): string {
  const word = typeof typed === 'number' ? String(typed) : line(typed)
  const chosen = choices.includes(word) ? word : choices.find((known) => foldCase(known) === foldCase(word))
  return chosen ?? refuse('input.one_of', { choices: choices.join(', ') })
}

/** A reader of text that is empty or has one shape. Its refusal quotes the text, which in a list tells which item. */
function shaped(type: OptionType, read: (word: string) => string | undefined): (typed: unknown) => string {
  return (typed) => {
    const word = line(typed)
    const value = word.length > 60 ? `${word.slice(0, 60)}…` : word
    return word && (read(word) ?? refuse(`catalog.value.${type}`, { value }))
  }
}

/** A webcal address stays one, since it does not say whether its server speaks https. */
function readUrl(word: string): string | undefined {
  const url = normalizeUrl(word)
  if (!url?.startsWith('http')) return undefined
  return /^<?webcal:/i.test(word) ? url.replace('https', 'webcal') : url
}

/** With the year first, or as 31.5.2030. Never as 01/02/2030, which is two different days. */
function readDate(word: string): string | undefined {
  const yearFirst = plainDigits(word).replace(/^(\d\d?)\.(\d\d?)\.(\d{4})$/, '$3-$2-$1')
  const [, year, month = '', day = ''] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(yearFirst) ?? []
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  return new Date(`${date}T00:00Z`).toJSON()?.startsWith(date) ? date : undefined
}

function readColour(word: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(word.toLowerCase())?.[1]
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
}

/** Full-width and Arabic keyboards have digits of their own. */
function plainDigits(word: string): string {
  return word
    .normalize('NFKC')
    .replace('\u2212', '-')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
}
