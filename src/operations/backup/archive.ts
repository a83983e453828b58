import { createHash } from 'node:crypto'
import { createReadStream, createWriteStream } from 'node:fs'
import { open, rename, rm } from 'node:fs/promises'
import { pipeline as connect, Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'
import { newId } from '../../ids.js'
import { FORMAT, type Header, headerSchema, type Part, partSchema } from './format.js'

/** A line holds one row, and so at most one upload. */
const LONGEST_LINE = 128 * 2 ** 20
const CHUNK = 64 * 2 ** 10
const NEWLINE = 0x0a
const GZIP = Buffer.from([0x1f, 0x8b])
const END = '{"sha256":'

/** The file appears whole or not at all, and only its owner can read it. */
export async function writeArchive(file: string, header: Header, parts: AsyncIterable<Part>): Promise<void> {
  const partial = `${file}.${newId()}.partial`
  try {
    const target = createWriteStream(partial, { flags: 'wx', mode: 0o600, flush: true })
    await pipeline(Readable.from(serialize(header, parts), { highWaterMark: 1 }), createGzip(), target)
    await rename(partial, file)
  } catch (cause) {
    await rm(partial, { force: true }).catch(() => {})
    throw new Error(`No backup was written to ${file}: ${(cause as Error).message.replace(partial, file)}`, { cause })
  }
}

async function* serialize(header: Header, parts: AsyncIterable<Part>): AsyncIterable<string> {
  const hash = createHash('sha256')
  let chunk = `${JSON.stringify(header)}\n`
  for await (const part of parts) {
    chunk += `${JSON.stringify(part)}\n`
    if (chunk.length < CHUNK) continue
    hash.update(chunk)
    yield chunk
    chunk = ''
  }
  yield `${chunk}${END}"${hash.update(chunk).digest('hex')}"}\n`
}

export async function readHeader(file: string): Promise<Header> {
  let header: Header | undefined
  try {
    for await (const line of linesOf(file)) {
      header = headerSchema.parse(JSON.parse(line))
      break
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) throw new Error(`${file} cannot be read: ${(error as Error).message}`)
  }
  if (!header) throw new Error(`${file} is not a Mullion backup, or its start is damaged.`)
  if (header.format !== FORMAT) throw new Error(`${file} is from a newer version of Mullion.`)
  return header
}

/** Throws, at the latest after the last part, if the file is not exactly as it was written. */
export async function* readParts(file: string): AsyncIterable<Part> {
  const hash = createHash('sha256')
  let number = 0
  let complete = false
  try {
    for await (const line of linesOf(file)) {
      number++
      if (complete) throw new Error('something follows its end')
      complete = line.startsWith(END)
      if (complete && line !== `${END}"${hash.digest('hex')}"}`) throw new Error('its checksum does not match')
      if (complete) continue
      hash.update(`${line}\n`)
      if (number > 1) yield parsePart(line, number)
    }
    if (!complete) throw new Error('it is cut short')
  } catch (cause) {
    throw new Error(`${file} is damaged: ${(cause as Error).message}.`, { cause })
  }
}

function parsePart(line: string, number: number): Part {
  try {
    return partSchema.parse(JSON.parse(line))
  } catch {
    throw new Error(`line ${number} cannot be understood`)
  }
}

async function* linesOf(file: string): AsyncIterable<string> {
  let begun: Buffer[] = []
  let length = 0
  for await (const chunk of await unpacked(file)) {
    let start = 0
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      yield Buffer.concat([...begun, chunk.subarray(start, end)]).toString()
      ;[begun, length, start] = [[], 0, end + 1]
    }
    begun.push(chunk.subarray(start))
    length += chunk.length - start
    if (length > LONGEST_LINE) throw new Error('a line is too long')
  }
  if (length > 0) throw new Error('it is cut short')
}

/** Some browsers and backup tools unpack a gzipped file unasked. */
async function unpacked(file: string): Promise<AsyncIterable<Buffer>> {
  const handle = await open(file)
  const { buffer } = await handle.read(Buffer.alloc(GZIP.length)).finally(() => handle.close())
  const bytes = createReadStream(file)
  return buffer.equals(GZIP) ? connect(bytes, createGunzip({ chunkSize: CHUNK }), () => {}) : bytes
}
