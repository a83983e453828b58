import { mayWithdraw } from '../../content/pages/access.js'
import { indexPath, pagePath, toolPath } from '../../content/pages/paths.js'
import { drawBody } from '../../content/pages/read/body.js'
import { type Document, writeDocument } from '../../content/pages/text/document.js'
import { LONGEST_TITLE, titleOf } from '../../content/pages/text/facts.js'
import { prepare } from '../../content/pages/write/prepare.js'
import { saveUpload } from '../../content/uploads/save.js'
import { describeFields, type FieldSpec, type FormState } from '../forms.js'
import type { PageData } from '../shell.js'
import { type Desk, placeOf } from './desk.js'
import { fieldsOf } from './page-form.js'
import type { Subject } from './subject.js'

/** What views/pages/editor.mustache draws. `stale` shows the page's own text beside what was typed. */
export async function describeEditor(
  desk: Desk,
  subject: Subject,
  state: FormState = {},
  stale = false,
): Promise<PageData> {
  const { request, actor, portal } = desk
  const { t } = request
  const { url } = portal
  const { id, page, collection } = subject
  const values: Record<string, string> = { ...fieldsOf(subject.document), name: page?.name ?? '' }
  const field = (name: string, spec: Partial<FieldSpec> = {}): FieldSpec => ({
    name,
    label: t(`pages.editor.field.${name}`),
    value: values[name],
    autocomplete: 'off',
    ...spec,
  })
  const detail = (name: string, spec?: Partial<FieldSpec>): FieldSpec =>
    field(name, { hint: t(`pages.editor.hint.${name}`), ...spec })
  const [titleField, bodyField, pictureField, ...details] = describeFields(
    [
      field('title', {
        maxLength: LONGEST_TITLE,
        autofocus: !page,
        placeholder: page?.title ?? t('pages.editor.field.title'),
        dir: 'auto',
      }),
      field('body', {
        type: 'textarea',
        rows: 22,
        dir: 'auto',
        hint: t(`pages.editor.${page?.markup ?? 'markdown'}_hint`),
      }),
      { name: 'picture', label: t('pages.editor.picture'), type: 'file', accept: 'image/*' },
      detail('date', { dir: 'ltr' }),
      detail('tags'),
      detail('categories'),
      detail('name'),
      detail('permalink', { dir: 'ltr', placeholder: page?.address ?? undefined }),
      detail('metadata', { type: 'textarea', rows: 4, dir: 'ltr' }),
    ],
    state,
  )

  const tools = page && url(toolPath(actor.owner, 'page', id))
  return {
    title: page
      ? t('pages.editor.edit_title', { title: page.title })
      : t('pages.editor.new_in', { collection: collection.title }),
    heading: t(page ? 'pages.edit' : 'pages.new'),
    within: t('pages.in_collection', { collection: collection.title }),
    scripts: ['page-editor.js'],
    place: await placeOf(desk),
    ...{ id, titleField, bodyField, pictureField, details, problem: state.problem, toolsUrl: tools },
    revision: (stale ? undefined : state.values?.revision) ?? page?.revision ?? 0,
    action: tools ? `${tools}/edit` : url(toolPath(actor.owner, 'collections', collection.name, 'new')),
    cancelUrl: url(page ? pagePath(actor.owner, page) : indexPath(actor.owner, collection)),
    draft: page?.draft ?? true,
    mayWithdraw: page && mayWithdraw(actor, collection, page),
    theirs: stale && page && writeDocument(page),
  }
}

export function previewOf(
  { portal }: Desk,
  { page, collection }: Subject,
  document: Document,
): { title: string; html: string } {
  const markup = page?.markup ?? 'markdown'
  const { metadata, body, firstHeading } = prepare(document, markup)
  const title = titleOf(metadata, firstHeading, page?.name ?? '')
  return { title, html: drawBody({ title, body, markup }, collection, portal.url.base).content }
}

/** Stores the picture, and gives the text that shows it. */
export async function addPicture(
  { portal, actor }: Desk,
  { id: subjectId, page }: Subject,
  file: File,
): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const { id } = await saveUpload(portal.store, actor.viewer, {
    ownerId: actor.owner.id,
    purpose: 'page',
    subjectId,
    bytes,
    field: 'picture',
  })
  const words = file.name
    .replace(/\.\w+$/, '')
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
    .trim()
  return page?.markup === 'html' ? `<img src="/uploads/${id}" alt="${words}">` : `![${words}](/uploads/${id})`
}
