import { promisify } from 'node:util'
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib'
import { failure } from './failure.js'

const MOST_MEGABYTES = 10
const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024

/** An answer's bytes, decompressed. Neither form may pass the limit. */
export async function readBody(stream: AsyncIterable<Buffer>, encoding = '', declaredLength = 0): Promise<Buffer> {
  if (declaredLength > MOST_BYTES) throw tooLarge()
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of stream) {
    length += chunk.length
    if (length > MOST_BYTES) throw tooLarge()
    chunks.push(chunk)
  }

  const bytes = Buffer.concat(chunks)
  const decompress = decompressorFor(bytes, encoding.trim().toLowerCase())
  if (!decompress) return bytes
  try {
    return await promisify(decompress)(bytes, { maxOutputLength: MOST_BYTES })
  } catch (error) {
    throw error instanceof RangeError ? tooLarge() : failure('damaged')
  }
}

/** Gzip is known by its first bytes, since servers both claim it falsely and send it unannounced. */
function decompressorFor(bytes: Buffer, encoding: string): typeof gunzip | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return gunzip
  if (encoding === 'br') return brotliDecompress
  if (encoding === 'deflate') return ((bytes[0] ?? 0) & 0x0f) === 8 ? inflate : inflateRaw
  return undefined
}

function tooLarge(): Error {
  return failure('too_large', { megabytes: MOST_MEGABYTES })
}
