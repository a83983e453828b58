import type { FastifyRequest } from 'fastify'
import { requireUser } from '../../accounts/access.js'
import { MOST_FILE_BYTES } from '../../content/uploads/picture.js'
import { overloaded, Problem } from '../../problem.js'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** It takes a file, and must refuse one whose size is over its limit: see `readMultipart`. */
    upload?: boolean
  }
}

export const MOST_BODY_BYTES = 2 ** 20
const MOST_DISCARDED_BYTES = 5 * MOST_FILE_BYTES
const MOST_FIELDS = 5000
const MOST_UPLOADS_AT_ONCE = 8

type Entry = string | File
export type Form = Record<string, Entry | Entry[] | undefined>

/** A repeated name gives a list. Browsers send every line end as CRLF, which is undone here. */
export function formFrom(entries: Iterable<[string, Entry]>): Form {
  const lists = new Map<string, Entry[]>()
  for (const [name, value] of entries) {
    const list = lists.get(name) ?? []
    list.push(typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : value)
    if (name !== '__proto__') lists.set(name, list)
  }
  return Object.fromEntries([...lists].map(([name, list]) => [name, list.length === 1 ? list[0] : list]))
}

let uploading = 0

/**
 * A file that is too large is cut one byte past the limit, not refused here, so that the route can draw the form again
 * with the error at the field and the rest as it was typed.
 */
export async function readMultipart(request: FastifyRequest): Promise<Form> {
  const { upload } = request.routeOptions.config
  if (Number(request.headers['content-length']) > (upload ? MOST_DISCARDED_BYTES : MOST_BODY_BYTES))
    throw tooLarge(upload)

  const entries: [string, Entry][] = []
  const limits = { fileSize: MOST_FILE_BYTES + 1, fieldSize: MOST_BODY_BYTES + 1, parts: MOST_FIELDS }
  let textBytes = 0
  let files = 0
  for await (const part of request.parts({ limits, throwFileSizeLimit: false } as { limits: typeof limits })) {
    if (part.type === 'field') {
      const value = typeof part.value === 'string' ? part.value : JSON.stringify(part.value)
      textBytes += Buffer.byteLength(value)
      if (textBytes > MOST_BODY_BYTES) throw tooLarge(false)
      entries.push([part.fieldname, value])
    } else if (!part.filename) {
      part.file.resume()
    } else {
      if (!upload || ++files > 1)
        throw new Problem('invalid', 'problem.unexpected_file', undefined, { field: part.fieldname })
      requireUser(request.viewer)
      entries.push([part.fieldname, new File(await readChunks(part.file), part.filename, { type: part.mimetype })])
    }
  }
  return formFrom(entries)
}

async function readChunks(file: { toArray(): Promise<BlobPart[]> }): Promise<BlobPart[]> {
  if (uploading >= MOST_UPLOADS_AT_ONCE) {
    throw overloaded(5)
  }
  uploading++
  try {
    return await file.toArray()
  } finally {
    uploading--
  }
}

type BlobPart = Buffer<ArrayBuffer>

export function tooLarge(isFile: boolean | undefined, field?: string): Problem {
  return new Problem('too_large', 'problem.too_large', { limit: isFile ? '20 MB' : '1 MB' }, { field })
}
