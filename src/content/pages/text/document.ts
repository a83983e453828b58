import { parse, parseDocument, stringify, visit } from 'yaml'
import { splitFrontMatter } from '../../../text/front-matter.js'
import { FileError, readYaml } from '../../../text/yaml.js'

export type Metadata = Record<string, unknown>

/** What a person writes: front matter, and the text below it. */
export interface Document {
  metadata: Metadata
  body: string
}

const JSON_OPENING = /^\s*\{\s*(?:"|\}[ \t]*\n)/
const JSON_TOKEN = /"(?:[^"\\\n]|\\.)*"|[{}]/g
const RUNS_ON = /^([\w-]+ *: +)("(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*'|\[[^[\]:]*\])(?=[ \t]*$)/gm
const INEXACT_NUMBER = /\d\.\d*0\b|(?<![\d:-])0[\dxo]|\d{16}|\de[-+]?\d|\.(?:inf|nan)/i

/** Parts a file into its YAML or JSON front matter and its body. A fault is a FileError with the file's own line. */
export function readDocument(text: string, file: string): Document {
  const { matter, matterLine, body } = splitFrontMatter(text.replaceAll('\0', ''))
  if (matter !== undefined) return { metadata: readMetadata(matter, file, matterLine), body: tidyBody(body) }

  const end = JSON_OPENING.test(body) ? endOfJson(body) : 0
  return { metadata: readMetadata(body.slice(0, end), file), body: tidyBody(body.slice(end)) }
}

/** Front matter without the lines around it. */
export function readMetadata(source: string, file: string, firstLine = 1): Metadata {
  // JSON is YAML, but for being indented with tabs.
  const matter = /^\s*\{/.test(source) ? source.replace(/^\t+/gm, ' ') : indentContinuations(source)
  const { value } = readYaml(matter, file, { firstLine, duplicateKeys: true })
  if (value === null || value === undefined) return {}
  if (typeof value !== 'object' || Array.isArray(value)) {
    const place = { line: firstLine, column: 1 }
    throw new FileError(file, place, 'The front matter is not a set of keys.', 'Write "key: value" lines.')
  }
  return JSON.parse(
    JSON.stringify(INEXACT_NUMBER.test(matter) || matter.includes('!binary') ? withScalarsAsMeant(matter) : value),
  )
}

export function writeDocument({ metadata, body }: Document): string {
  return `---\n${writeMetadata(metadata)}---\n\n${body}\n`
}

export function writeMetadata(metadata: Metadata): string {
  if (Object.keys(metadata).length === 0) return ''
  const json = JSON.stringify(metadata)
  const plain = stringify(metadata, { lineWidth: 0 })
  if (!json.includes('\\n') || JSON.stringify(parse(plain)) === json) return plain
  // A block of text loses the spaces on lines that have nothing else.
  return stringify(metadata, { lineWidth: 0, defaultStringType: 'QUOTE_DOUBLE', doubleQuotedAsJSON: true })
}

export function tidyBody(body: string): string {
  return body
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*\n/, '')
    .trimEnd()
}

/** Ruby reads a quoted text or a [list] that runs on at the margin, where YAML 1.2 wants it indented. */
function indentContinuations(matter: string): string {
  return matter.replace(RUNS_ON, (_, key: string, value: string) => key + value.replaceAll('\n', '\n '))
}

/** `3.10` and `007` stay text, since as numbers they would read differently. Ruby wrote text beyond ASCII as `!binary`. */
function withScalarsAsMeant(matter: string): unknown {
  const document = parseDocument(matter, { merge: true, uniqueKeys: false, logLevel: 'error' })
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source
      if (node.tag?.endsWith('binary')) node.value = Buffer.from(node.source ?? '', 'base64').toString()
    },
  })
  return document.toJS()
}

/** An object that is never closed runs to the end of the text, where it is reported. */
function endOfJson(text: string): number {
  let depth = 0
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    if (token === '{') depth++
    if (token === '}' && --depth === 0) return index + 1
  }
  return text.length
}
