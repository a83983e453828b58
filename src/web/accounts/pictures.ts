import type { FastifyRequest } from 'fastify'
import { saveUpload } from '../../content/uploads/save.js'
import type { Translate } from '../../language/messages.js'
import type { Store } from '../../store/types.js'
import { type FieldSpec, formOf } from '../forms.js'

type Purpose = 'logo' | 'picture'

const LABELS = {
  logo: { choose: 'admin.site.logo', remove: 'admin.site.remove_logo' },
  picture: { choose: 'people.profile.picture', remove: 'people.profile.remove_picture' },
}

export function pictureFields(t: Translate, purpose: Purpose, currentId: string | null): FieldSpec[] {
  const accept = 'image/jpeg,image/png,image/gif,image/webp,image/avif'
  const { choose, remove } = LABELS[purpose]
  const file: FieldSpec = {
    name: purpose,
    type: 'file',
    label: t(choose),
    accept,
    hint: t('people.profile.picture_hint'),
  }
  return currentId ? [file, { name: 'removePicture', type: 'checkbox', label: t(remove) }] : [file]
}

/** Stores the chosen file and gives its id. Null asks for no picture, and undefined for no change. */
export async function takePicture(
  store: Store,
  request: FastifyRequest,
  purpose: Purpose,
  ownerId: string,
): Promise<string | null | undefined> {
  const { [purpose]: file, removePicture } = formOf(request)
  if (!(file instanceof File)) return removePicture ? null : undefined
  const bytes = new Uint8Array(await file.arrayBuffer())
  return (await saveUpload(store, request.viewer, { ownerId, purpose, bytes, field: purpose })).id
}
