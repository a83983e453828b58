import { createReadStream } from 'node:fs'
import { decodeText, EncodingError } from '../../text/decode.js'
import { readYaml } from '../../text/yaml.js'

const MOST_MEGABYTES = 100
const LONGEST_YAML = 10_000_000
const STANDARD_INPUT = 'standard input'
/** As copied from a web page. Lines stay where they were. */
const FENCED = /^(\s*)```\w*(\r?\n.*\n)```\s*$/s
const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'This file may not be read.',
}

/** With no file and nothing piped in, there is no data. */
export async function readData(file: string | undefined): Promise<unknown> {
  if (file === undefined && process.stdin.isTTY) return {}
  const isPiped = file === undefined || file === '-'
  const name = isPiped ? STANDARD_INPUT : file
  const text = (await readText(name, isPiped ? process.stdin : undefined)).replace(FENCED, '$1$2')
  if (text.trim() === '' && isPiped) return {}
  if (text.trim() === '') throw new Error(`${name}: This file is empty.`)

  try {
    return JSON.parse(text)
  } catch (error) {
    // YAML would take much broken JSON for something else, such as a comment for a part of a key.
    if (/\.json$/i.test(name) || (isPiped && /^\s*(\[\s*)?\{\s*("|\/[/*])/.test(text)))
      throw jsonFault(name, text, error)
  }
  // Data for other Mustache commands is written between two rules.
  const { value } = readYaml(text.replace(/\n---\s*$/, '\n'), name, { longest: LONGEST_YAML })
  if (typeof value === 'string') throw new Error(`${name}: This is neither JSON nor a YAML map or list.`)
  return value ?? {}
}

export async function readText(name: string, stream: AsyncIterable<Buffer> = createReadStream(name)): Promise<string> {
  const chunks: Buffer[] = []
  let length = 0
  try {
    for await (const chunk of stream) {
      length += chunk.length
      if (length > MOST_MEGABYTES * 2 ** 20) throw new Error(`This is larger than ${MOST_MEGABYTES} MB.`)
      chunks.push(chunk)
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new Error(`${name}: ${REASONS[code] ?? message}`)
  }
  return decodeFile(Buffer.concat(chunks), name)
}

/** A legacy code page is refused, since nothing in the file says which one it is. */
export function decodeFile(bytes: Buffer, name: string): string {
  try {
    return decodeText(bytes, { fallback: 'refuse' })
  } catch (error) {
    throw error instanceof EncodingError ? new Error(`${name}: ${error.message}`) : error
  }
}

function jsonFault(name: string, text: string, error: unknown): Error {
  const { message } = error as SyntaxError
  const [, reason = message, position] = /^(.*) at position (\d+)/s.exec(message) ?? []
  const token = /^Unexpected token '.+?'/.exec(message)?.[0]
  const offset = token ? strayTokenIn(text) : Number(position ?? text.trimEnd().length)
  const lines = text.slice(0, offset).split('\n')
  return new Error(`${name}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}: ${token ? `${token} in JSON` : reason}`)
}

/** For this fault V8 names no position. It is the end of the shortest start of the text that has the fault too. */
function strayTokenIn(text: string): number {
  let [sound, faulty] = [0, text.length]
  while (faulty - sound > 1) {
    const middle = Math.floor((sound + faulty) / 2)
    if (hasStrayToken(text.slice(0, middle))) faulty = middle
    else sound = middle
  }
  return sound
}

function hasStrayToken(text: string): boolean {
  try {
    JSON.parse(text)
    return false
  } catch (error) {
    return (error as SyntaxError).message.startsWith('Unexpected token')
  }
}
