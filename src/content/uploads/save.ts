import type { Viewer } from '../../accounts/viewer.js'
import { newId } from '../../ids.js'
import { Problem } from '../../problem.js'
import type { Store } from '../../store/types.js'
import { checkAllowance } from './allowance.js'
import { preparePicture, type Shape } from './picture.js'

export const SHAPES = {
  logo: { full: 512, thumbnail: 192 },
  picture: { full: 1024, thumbnail: 192, squareThumbnail: true },
  widget: { full: 2400, thumbnail: 640 },
  page: { full: 2400, thumbnail: 640 },
} satisfies Record<string, Shape>

interface NewUpload {
  ownerId: string
  purpose: keyof typeof SHAPES
  /** The widget or page that decides who may see it. */
  subjectId?: string
  bytes: Uint8Array
  /** The form field that a refusal is about. */
  field?: string
}

/** The caller has checked that the viewer may upload here. */
export async function saveUpload(
  store: Store,
  viewer: Viewer,
  { ownerId, purpose, subjectId, bytes, field = 'file' }: NewUpload,
): Promise<{ id: string; width: number; height: number }> {
  const uploaderId = viewer.user?.id
  if (viewer.user) await checkAllowance(store, viewer.user)
  const picture = await preparePicture(bytes, SHAPES[purpose]).catch((error: unknown) => {
    if (!(error instanceof Problem)) throw error
    throw new Problem(error.code, error.phrase.key, error.phrase.values, { field, cause: error.cause })
  })

  const id = newId()
  await store.write(({ db, now }) =>
    db.upload.create({
      data: { id, ownerId, uploaderId, purpose, subjectId, createdAt: now(), ...picture },
      select: { id: true },
    }),
  )
  return { id, width: picture.width, height: picture.height }
}
