import type { Reader, Upload } from '../../store/types.js'

export type UploadFacts = Pick<Upload, 'id' | 'ownerId' | 'uploaderId' | 'purpose' | 'subjectId' | 'mediaType'>

/** All but the pixels. These never change, so a kept copy is wrong only about whether the upload still exists. */
export function findUpload(reader: Reader, id: string): Promise<UploadFacts | null> {
  return reader.cached(`upload:${id}`, async (reader) => {
    const select = { id: true, ownerId: true, uploaderId: true, purpose: true, subjectId: true, mediaType: true }
    const upload = await reader.db.upload.findUnique({ where: { id }, select })
    if (!upload) reader.until(0)
    return upload
  })
}

export async function readPixels(
  reader: Reader,
  id: string,
  copy: 'bytes' | 'thumbnail',
): Promise<Uint8Array | undefined> {
  const select = { bytes: copy === 'bytes', thumbnail: copy === 'thumbnail' }
  return (await reader.db.upload.findUnique({ where: { id }, select }))?.[copy]
}
