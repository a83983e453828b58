import type { FastifyRequest } from 'fastify'
import { VISIBILITIES } from '../../accounts/access.js'
import { JOINING, type Owner } from '../../accounts/owners.js'
import { parseProfileChange, updateProfile } from '../../accounts/profiles.js'
import { avatarOf } from '../../content/avatar.js'
import type { Translate } from '../../language/messages.js'
import type { Store } from '../../store/types.js'
import type { Urls } from '../../urls.js'
import { changedFields, shownField } from '../changed-fields.js'
import { namedChoices } from '../choices.js'
import { describeFields, type FieldSpec, type FormState, formOf } from '../forms.js'
import { pictureFields, takePicture } from './pictures.js'

export async function saveProfile(store: Store, request: FastifyRequest, owner: Owner): Promise<void> {
  const change = parseProfileChange(request.viewer, owner, changedFields(formOf(request)))
  await updateProfile(store, request.viewer, owner, change, await takePicture(store, request, 'picture', owner.id))
}

/** For the partial `people/profile-form`. */
export function describeProfileForm(
  t: Translate,
  url: Urls,
  owner: Owner,
  state: FormState,
  more: FieldSpec[] = [],
): object {
  const title = t(owner.kind === 'group' ? 'group.field.title' : 'account.field.display_name')
  const fields: FieldSpec[] = [
    { name: 'title', label: title, value: owner.title, required: true, maxLength: 100 },
    summaryField(t, owner.summary),
    { name: 'location', label: t('people.profile.location'), value: owner.location, maxLength: 100 },
    {
      name: 'website',
      label: t('people.profile.website'),
      value: owner.website,
      placeholder: 'example.org',
      dir: 'ltr',
    },
    ...more,
  ]
  const access = accessFields(t, owner)
  return {
    problem: state.problem,
    avatar: avatarOf(url, owner),
    pictureFields: describeFields(pictureFields(t, 'picture', owner.pictureId), state),
    fields: describeFields([...fields, shownField([...fields, ...access])], state),
    accessFields: describeFields(access, state),
  }
}

export function summaryField(t: Translate, value = ''): FieldSpec {
  return { name: 'summary', type: 'textarea', label: t('people.profile.summary'), value, rows: 3, maxLength: 2000 }
}

/** Who sees it and, for a group, how people join. */
export function accessFields(
  t: Translate,
  { visibility, joining }: Pick<Owner, 'visibility' | 'joining'>,
): FieldSpec[] {
  const seenBy: FieldSpec = {
    name: 'visibility',
    type: 'radio',
    label: t('people.profile.visibility'),
    value: visibility,
    choices: namedChoices(t, joining ? 'group.visibility' : 'people.visibility', VISIBILITIES),
  }
  if (!joining) return [seenBy]
  const choices = namedChoices(t, 'group.joining', JOINING)
  return [seenBy, { name: 'joining', type: 'radio', label: t('group.field.joining'), value: joining, choices }]
}
