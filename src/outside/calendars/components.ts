import { textOf, wrongFormat } from '../document-text.js'
import { failure } from '../failure.js'
import type { Pace } from '../pace.js'
import type { Document } from '../source.js'
import { runsOn, unquoted } from './quoted-printable.js'

export interface Property {
  /** By name in upper case. */
  parameters: Record<string, string>
  value: string
}

export interface Component {
  name: string
  /** By name in upper case. */
  properties: Map<string, Property[]>
  children: Component[]
}

const MOST_DEPTH = 10
const MOST_LINES_IN_ONE = 20_000
const FOLD = /(?:\r{0,2}\n|\r)[ \t]/g
const LINE = /^([\w-]{1,100})((?:;(?:"[^"]{0,20000}"|[^:"]){0,1000})?):/
const PARAMETER = /;([\w-]+)=("[^"]*"|[^;]*)/g
/** Outlook's names of zones hold a colon, and some producers do not put them in quotes. */
const UNQUOTED_ZONE = /^([^:"]{0,100};TZID=)([^";]{1,200}?)(?=;|:\s*\d{4}-?\d\d-?\d\d)/i
/** A text with a raw line break in it may go on with "Begin: 19:00". */
const COMPONENT = /^(V[A-Z]+|STANDARD|DAYLIGHT|AVAILABLE|PARTICIPANT|X-[\w-]+)$/i
const TOP_LEVEL = ['VEVENT', 'VTIMEZONE', 'VTODO', 'VJOURNAL', 'VFREEBUSY']

/** Hands over each event, zone and calendar as it ends, so that a large file is never held as one tree. */
export async function eachComponent(
  document: Document,
  pace: Pace,
  take: (component: Component) => Promise<void>,
): Promise<void> {
  const text = await unfolded(document, pace)
  if (!/^\s{0,100}BEGIN:V(CALENDAR|EVENT)\s*$/im.test(text.slice(0, 10_000))) throw wrongFormat(text, 'not_calendar')

  const open: Component[] = []
  let lines = 0
  let latest: Property | undefined
  async function closeFrom(depth: number): Promise<void> {
    for (const component of depth < 0 ? [] : open.splice(depth).reverse()) {
      if (component.name === 'VCALENDAR' || TOP_LEVEL.includes(component.name)) await take(component)
    }
  }

  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    const [name, property] = readLine(line) ?? []
    if (name === 'BEGIN' && property && COMPONENT.test(property.value.trim())) {
      const component: Component = { name: property.value.trim().toUpperCase(), properties: new Map(), children: [] }
      if (TOP_LEVEL.includes(component.name)) {
        await closeFrom(open.findIndex((outer) => TOP_LEVEL.includes(outer.name)))
        lines = 0
      } else open.at(-1)?.children.push(component)
      open.push(component)
    } else if (name === 'END' && property) {
      await closeFrom(open.findLastIndex((outer) => outer.name === property.value.trim().toUpperCase()))
    } else if (name && property) add(open.at(-1), name, property)
    else if (latest && runsOn(latest)) latest.value = latest.value.slice(0, -1) + line
    latest = property ?? latest

    if (++lines > MOST_LINES_IN_ONE || open.length > MOST_DEPTH) throw failure('too_complex')
    await pace()
  }
  if (open.some(({ name }) => name !== 'VCALENDAR')) throw failure('damaged')
  await closeFrom(0)
}

export function all(component: Component, name: string): Property[] {
  return component.properties.get(name) ?? []
}

/** The first value of a property, or the empty string. */
export function firstValue(component: Component, name: string): string {
  const [first] = all(component, name)
  return first ? unquoted(first).trim() : ''
}

export function unescaped(text: string): string {
  return text
    .slice(0, 5000)
    .replace(/\\([\\;,:"nN])/g, (_, character: string) => (/n/i.test(character) ? '\n' : character))
}

/** Lines are folded by bytes, which can split a character, so they are joined before decoding. UTF-16 needs it after. */
async function unfolded(document: Document, pace: Pace): Promise<string> {
  if (document.body.subarray(0, 100).includes(0)) return joinLines(textOf(document), pace)
  const body = Buffer.from(await joinLines(document.body.toString('latin1'), pace), 'latin1')
  return textOf({ ...document, body })
}

async function joinLines(text: string, pace: Pace): Promise<string> {
  const pieces: string[] = []
  for (let at = 0, end = 0; at < text.length; at = end) {
    end = at + 100_000
    // A piece must not end inside a fold.
    for (let extra = 0; extra < 4 && /[\r\n]/.test(text[end - 1] ?? ''); extra++) end++
    pieces.push(text.slice(at, end).replace(FOLD, ''))
    await pace()
  }
  return pieces.join('')
}

function readLine(written: string): [string, Property] | undefined {
  const line = written.trimStart().replace(UNQUOTED_ZONE, '$1"$2"')
  const [head, name, parameters = ''] = LINE.exec(line) ?? []
  if (!head || !name) return undefined
  const pairs = Array.from(parameters.matchAll(PARAMETER), ([, key = '', value = '']) => [
    key.toUpperCase(),
    value.replaceAll('"', ''),
  ])
  return [name.toUpperCase(), { parameters: Object.fromEntries(pairs), value: line.slice(head.length) }]
}

function add(component: Component | undefined, name: string, property: Property): void {
  const known = component?.properties.get(name)
  if (known) known.push(property)
  else component?.properties.set(name, [property])
}
