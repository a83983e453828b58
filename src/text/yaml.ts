import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type YAMLError } from 'yaml'
import type { z } from 'zod'
import { FileError, type Place, START } from './file-error.js'
import { mendPasted } from './pasted-yaml.js'
import { explainIssue } from './schema-issue.js'
import { DEEPEST, findExcess, findRepeatedKey, isDeeperThan, withoutStackTraces } from './yaml-bounds.js'

export { FileError } from './file-error.js'

export interface YamlFile<Value = unknown> {
  value: Value
  /** Where the value at `path` starts, or its key. For a path that is not there, the nearest one above it. */
  locate(path: readonly PropertyKey[], part?: 'key' | 'value'): Place
}

export interface YamlOptions {
  /** The line of the file on which this text starts, as for front matter. */
  firstLine?: number
  /** In characters. Raising it also raises the limit of 100,000 tokens. */
  longest?: number
  /** Lets the last of two equal keys win, as Ruby's and Python's readers do. */
  duplicateKeys?: boolean
}

const LONGEST = 2_000_000
const CHARACTERS_A_TOKEN = 20
const MOST_ALIASES = 100
const MOST_ISSUES = 20

/** The value of a YAML text that passes `schema`. An empty text counts as an empty map. */
export function readYamlAs<Schema extends z.ZodType>(
  schema: Schema,
  text: string,
  file: string,
  options?: YamlOptions,
): z.output<Schema> {
  return checkYaml(schema, readYaml(text, file, options), file).value
}

/** As `readYamlAs`, for a text that has been read already, keeping the way to locate its values. */
export function checkYaml<Schema extends z.ZodType>(
  schema: Schema,
  { value, locate }: YamlFile,
  file: string,
): YamlFile<z.output<Schema>> {
  const result = schema.safeParse(value ?? {}, { reportInput: true })
  if (result.success) return { value: result.data, locate }

  const errors = result.error.issues
    .flatMap((issue) => explainIssue(schema, issue))
    // A misspelt key comes first: it is the likely cause of a missing one.
    .sort((a, b) => Number(b.code === 'unknown-key') - Number(a.code === 'unknown-key'))
    .slice(0, MOST_ISSUES)
    .map(({ path, reason, fix, code }) => {
      return new FileError(file, locate(path, code === 'unknown-key' ? 'key' : 'value'), reason, fix, code)
    })
  const [first = new FileError(file, START, 'This file is not valid.'), ...others] = errors
  throw Object.assign(first, { others })
}

/** Reads YAML 1.2, in which dates stay text. Any fault is a FileError. */
export function readYaml(text: string, file: string, options: YamlOptions = {}): YamlFile {
  const { firstLine = 1, longest = LONGEST, duplicateKeys = false } = options
  const source = text.length > longest ? '' : mendPasted(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
  const placeAt = placesIn(source, firstLine)
  const refuse = (offset: number, reason: string, fix: string, code = 'yaml-syntax'): FileError =>
    new FileError(file, placeAt(offset), reason, fix, code)
  const tooDeep = (offset = 0): FileError =>
    refuse(offset, `This is nested over ${DEEPEST} levels deep.`, 'Flatten it.')

  if (text.length > longest) throw refuse(0, `This is over ${longest} characters.`, 'Shorten it.', 'too-large')
  const mostTokens = Math.max(longest, LONGEST) / CHARACTERS_A_TOKEN
  const { excess, offset = 0 } = findExcess(source, mostTokens) ?? {}
  if (excess === 'depth') throw tooDeep(offset)
  if (excess) throw refuse(offset, `This has over ${mostTokens} keys, values and marks.`, 'Shorten it.', 'too-large')

  try {
    const settings = { prettyErrors: false, merge: true, uniqueKeys: false, logLevel: 'error' } as const
    const document = withoutStackTraces(() => parseDocument(source, settings))
    const error = document.errors.find(({ code }) => code === 'TAB_AS_INDENT') ?? document.errors[0]
    if (error) throw refuse(error.pos[0], ...explainSyntax(error))
    const repeated = duplicateKeys ? undefined : findRepeatedKey(document)
    if (repeated !== undefined) throw refuse(repeated, 'This key appears twice.', 'Keep one of them.')
    const value: unknown = document.toJS({ maxAliasCount: MOST_ALIASES })
    if (isDeeperThan(DEEPEST, value)) throw tooDeep()
    return { value, locate: (path, part = 'value') => placeAt(offsetOf(document, path, part)) }
  } catch (error) {
    if (error instanceof FileError) throw error
    if (error instanceof RangeError) throw tooDeep()
    // What is left is a fault of an alias or a merge, for which the library gives no place.
    const suspect = Math.max(0, source.search(error instanceof ReferenceError ? /\*\S/ : /<<|!!/))
    throw refuse(suspect, `${(error as Error).message}.`, 'Write the value out, or quote it.')
  }
}

function placesIn(source: string, firstLine: number): (offset: number) => Place {
  let lines: LineCounter | undefined
  return (offset) => {
    if (!lines) {
      lines = new LineCounter()
      for (const { index } of source.matchAll(/(?<![^\n])/g)) lines.addNewLine(index)
    }
    const { line, col } = lines.linePos(offset)
    return { line: line + firstLine - 1, column: col }
  }
}

function explainSyntax({ code, message }: YAMLError): [reason: string, fix: string, code?: string] {
  switch (code) {
    case 'TAB_AS_INDENT':
      return ['This line is indented with a tab.', 'Indent with spaces.', 'yaml-tab']
    case 'MULTIPLE_DOCS':
      return ['A second document starts here.', 'Remove the "---" line.']
    case 'BLOCK_AS_IMPLICIT_KEY':
      return [`${message}.`, 'Put quotes around a value that holds ": ", and check the indentation.']
    default:
      return [`${message}.`, 'Check the indentation, quotes and brackets here.']
  }
}

function offsetOf(document: Document, path: readonly PropertyKey[], part: 'key' | 'value'): number {
  let node: unknown = document.contents
  let offset = startOf(node) ?? 0
  for (const [index, step] of path.entries()) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && `${key.value}` === String(step))
      : undefined
    node = isSeq(node) ? node.items[Number(step)] : pair?.value
    const atKey = pair && (!isScalar(node) || (part === 'key' && index === path.length - 1))
    offset = startOf(atKey ? pair.key : node) ?? offset
  }
  return offset
}

function startOf(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined
}
