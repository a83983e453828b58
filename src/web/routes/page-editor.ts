import type { FastifyReply, FastifyRequest } from 'fastify'
import { pagePath } from '../../content/pages/paths.js'
import { createPage, updatePage } from '../../content/pages/write/save.js'
import { Problem, parseInput } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { attemptForm, formOf } from '../forms.js'
import { type Desk, deskOf, PREFIXES } from '../pages/desk.js'
import { addPicture, describeEditor, previewOf } from '../pages/editor.js'
import { documentFrom, type PageForm, pageFormSchema } from '../pages/page-form.js'
import { type Subject, subjectOf } from '../pages/subject.js'
import { renderView } from '../views.js'

export default function (app: App, portal: Portal): void {
  for (const path of PREFIXES.flatMap((prefix) => [
    `${prefix}/-/collections/:collection/new`,
    `${prefix}/-/page/:id/edit`,
  ])) {
    app.get(path, async (request, reply) => {
      const desk = await deskOf(request, portal)
      return reply.page('pages/editor', await describeEditor(desk, await subjectOf(desk)))
    })
    app.post(path, { config: { upload: true } }, receive)
  }

  async function receive(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    const desk = await deskOf(request, portal)
    const { id } = parseInput(pageFormSchema.pick({ id: true }), formOf(request))
    const subject = await subjectOf(desk, id)
    if (request.headers.accept === 'application/json') return { result: await answerScript(desk, subject) }

    return attemptForm(
      request,
      reply,
      () => answerForm(desk, subject, reply),
      async (state, { phrase }) => {
        const stale = phrase.key === 'pages.problem.stale'
        return reply.page(
          'pages/editor',
          await describeEditor(desk, stale ? await subjectOf(desk, id) : subject, state, stale),
        )
      },
    )
  }
}

async function answerScript(desk: Desk, subject: Subject): Promise<string> {
  const { request, portal } = desk
  const form = parseInput(pageFormSchema, formOf(request))
  if (form.picture) return addPicture(desk, subject, form.picture)
  return renderView(
    portal,
    request.locale,
    'pages/text',
    previewOf(desk, subject, documentFrom(form, subject.document)),
  )
}

async function answerForm(desk: Desk, subject: Subject, reply: FastifyReply): Promise<unknown> {
  const values = formOf(desk.request)
  const form = parseInput(pageFormSchema, values)
  if (form.intent === 'upload' && !form.picture)
    throw new Problem('invalid', 'input.required', undefined, { field: 'picture' })
  if (form.picture) {
    form.body = `${form.body.trimEnd()}\n\n${await addPicture(desk, subject, form.picture)}\n`
    // Should the rest be refused, the form comes back with the picture in its text.
    values.body = form.body
  }
  if (form.intent !== 'preview' && form.intent !== 'upload') return save(desk, subject, form, reply)
  const preview = previewOf(desk, subject, documentFrom(form, subject.document))
  return reply.page('pages/editor', { ...(await describeEditor(desk, subject, { values })), preview })
}

async function save(
  { portal: { store }, actor }: Desk,
  subject: Subject,
  form: PageForm,
  reply: FastifyReply,
): Promise<unknown> {
  const { id, collection } = subject
  const draft = form.intent === 'save' ? undefined : form.intent === 'draft'
  const change = { ...documentFrom(form, subject.document), name: form.name, draft }
  const page = await (subject.page
    ? updatePage(store, actor, id, { ...change, revision: form.revision })
    : createPage(store, actor, { ...change, id, collection: collection.name }))
  const said = page.draft ? 'draft_saved' : subject.page?.draft === false ? 'saved' : 'published'
  return reply.goTo(pagePath(actor.owner, page), `pages.editor.${said}`)
}
