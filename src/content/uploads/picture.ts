import { Problem } from '../../problem.js'
import { createTurns } from '../../turns.js'

export const MOST_FILE_BYTES = 20 * 1024 * 1024
const MOST_PIXELS = 50_000_000
const MOST_WAITING = 8
const MOST_SECONDS = 30

/** One picture is decoded at a time, which bounds the memory of the whole process. */
const inTurn = createTurns(1, MOST_WAITING)

/** The longest side of each copy, in pixels. */
export interface Shape {
  full: number
  thumbnail: number
  squareThumbnail?: boolean
}

export interface Picture {
  mediaType: string
  width: number
  height: number
  bytes: Uint8Array<ArrayBuffer>
  thumbnail: Uint8Array<ArrayBuffer>
}

const SIGNATURES = [/^\xff\xd8\xff/, /^\x89PNG/, /^GIF8[79]a/, /^RIFF.{4}WEBP/s, /^.{4}ftyp.*avi[fs]/s]
const HEIC = /^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s

/** Draws the pixels anew, upright, so that nothing else in the file survives: no metadata and no script. */
export async function preparePicture(file: Uint8Array, shape: Shape): Promise<Picture> {
  checkKind(file)
  const { default: sharp } = await import('sharp')
  sharp.cache(false)
  sharp.concurrency(1)

  // Only the header is read here, so an oversized picture is refused before it costs memory.
  const { width, height } = await sharp(file, { limitInputPixels: false }).metadata().catch(refuseDamaged)
  if (width * height > MOST_PIXELS) {
    throw new Problem('too_large', 'uploads.too_many_pixels', { width, height, limit: MOST_PIXELS / 1e6 })
  }

  return inTurn(async () => {
    const full = await sharp(file, { limitInputPixels: MOST_PIXELS, autoOrient: true, failOn: 'error' })
      .resize(shape.full, shape.full, { fit: 'inside', withoutEnlargement: true })
      .webp({ quality: 84, effort: 2 })
      .timeout({ seconds: MOST_SECONDS })
      .toBuffer({ resolveWithObject: true })
      .catch(refuseDamaged)
    const fit = shape.squareThumbnail ? 'cover' : 'inside'
    const thumbnail = await sharp(full.data)
      .resize(shape.thumbnail, shape.thumbnail, { fit, withoutEnlargement: fit === 'inside' })
      .webp({ quality: 80, effort: 2 })
      .toBuffer()
    return {
      mediaType: 'image/webp',
      width: full.info.width,
      height: full.info.height,
      bytes: new Uint8Array(full.data),
      thumbnail: new Uint8Array(thumbnail),
    }
  })
}

/** Decided by the first bytes, so that no decoder of any other format ever sees the file. */
function checkKind(file: Uint8Array): void {
  if (file.length === 0) throw new Problem('invalid', 'uploads.empty')
  if (file.length > MOST_FILE_BYTES) {
    throw new Problem('too_large', 'uploads.too_many_bytes', { limit: MOST_FILE_BYTES / 1024 / 1024 })
  }
  const head = Buffer.from(file.subarray(0, 32)).toString('latin1')
  if (SIGNATURES.some((signature) => signature.test(head))) return
  throw new Problem('invalid', HEIC.test(head) ? 'uploads.heic' : 'uploads.not_a_picture')
}

function refuseDamaged(cause: unknown): never {
  throw new Problem('invalid', 'uploads.damaged', undefined, { cause })
}
