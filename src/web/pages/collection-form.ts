import { VISIBILITIES } from '../../accounts/access.js'
import type { Collection } from '../../content/pages/collections.js'
import { indexPath, toolPath } from '../../content/pages/paths.js'
import { LAYOUT_NAME, settingsSchema } from '../../content/pages/settings.js'
import { nameFromTitle } from '../../content/pages/text/names.js'
import { Problem } from '../../problem.js'
import { changedFields, shownField } from '../changed-fields.js'
import { describeFields, type FieldSpec, type Form, type FormState, formOf } from '../forms.js'
import type { PageData } from '../shell.js'
import { type Desk, placeOf } from './desk.js'

/** A layout that an import named may be missing, so only a newly chosen one must exist. */
export function settingsFromForm({ request, portal }: Desk, collection?: Collection): Form {
  const form = formOf(request)
  const name = String(form.layout ?? '').trim()
  if (name !== collection?.layout && LAYOUT_NAME.test(name) && !portal.catalog.template(`pages/${name}`)) {
    throw new Problem('invalid', 'pages.problem.no_layout', { name }, { field: 'layout' })
  }
  return collection ? changedFields(form) : { ...form, name: form.name || nameFromTitle(String(form.title ?? '')) }
}

/** What views/pages/collection.mustache draws. */
export async function describeCollectionForm(
  desk: Desk,
  collection: Collection | undefined,
  state: FormState = {},
): Promise<PageData> {
  const { t } = desk.request
  const { url, owner } = desk.shelf
  const values: Record<string, unknown> = { ...(collection ?? settingsSchema.parse({})) }
  const field = (name: string, spec?: Partial<FieldSpec>): FieldSpec => ({
    name,
    label: t(`pages.collection.field.${name}`),
    value: values[name],
    ...spec,
  })
  const hinted = (name: string, spec?: Partial<FieldSpec>): FieldSpec =>
    field(name, { hint: t(`pages.collection.hint.${name}`), ...spec })
  const among = (...names: string[]): Partial<FieldSpec> => ({
    type: 'select',
    choices: names.map((value) => ({ value, label: t(`pages.collection.choice.${value}`) })),
  })
  const upTo = (max: number): Partial<FieldSpec> => ({ type: 'number', min: 1, max, required: true })

  const specs = [
    field('title', { required: true, maxLength: 100, autofocus: !collection }),
    ...(collection ? [] : [hinted('name', { maxLength: 60 })]),
    field('description', { maxLength: 500 }),
    field('visibility', among(...VISIBILITIES)),
    ...(owner.kind === 'user' ? [] : [field('writers', among('admins', 'members'))]),
    hinted('sort', { required: true, dir: 'ltr' }),
    field('direction', among('asc', 'desc')),
    field('pageSize', upTo(100)),
    field('latest', upTo(100)),
    hinted('summaryBy', among('lines', 'heading')),
    field('summaryCount', upTo(1000)),
    hinted('permalink', { required: true, dir: 'ltr' }),
    hinted('layout', { required: true, dir: 'ltr' }),
    hinted('scaffold', { type: 'textarea', rows: 6, dir: 'ltr' }),
  ]
  if (collection) specs.push(shownField(specs))
  const fields = describeFields(specs, state)
  const action = url(toolPath(owner, 'collections', ...(collection ? [collection.name] : [])))
  return {
    title: collection ? t('pages.collection.settings_of', { collection: collection.title }) : t('pages.collection.new'),
    place: await placeOf(desk),
    problem: state.problem,
    field: Object.fromEntries(specs.map(({ name }, index) => [name, fields[index]])),
    action,
    submit: t(collection ? 'pages.collection.save' : 'pages.collection.create'),
    cancelUrl: url(indexPath(owner, collection)),
    deleteUrl: collection && `${action}/delete`,
  }
}
