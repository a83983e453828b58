import { fastifyView } from '@fastify/view'
import type { Locale } from '../language/locale.js'
import * as mustache from '../mustache/index.js'
import type { Portal } from '../render/portal.js'
import type { App } from './app.js'
import { leaveNotice, takeNotice } from './notice.js'
import { visitOf } from './scene.js'
import { type PageData, shellData } from './shell.js'
import { viewBasics, viewTemplate } from './templates.js'
import { linkedFrom } from './widgets/address.js'

declare module 'fastify' {
  interface FastifyReply {
    /** Sends a view that stands in the shell. */
    page(view: string, data: PageData): Promise<FastifyReply>
    /** Sends the browser to a path of the app, where `notice`, a message's key or a text, is shown once. */
    goTo(path: string, notice?: string): FastifyReply
  }
}

/** @fastify/view takes a compiled function in place of a file's name, which its types leave out. */
export type Render = (template: mustache.Template, data: object) => Promise<string>

export async function addViews(app: App, portal: Portal): Promise<void> {
  await app.register(fastifyView, { engine: { mustache }, production: true })

  app.decorateReply('page', async function (view, data) {
    const { request } = this
    const visit = { ...visitOf(request, portal), linked: linkedFrom(request.query) }
    const whole = await shellData(visit, { path: request.url, notice: takeNotice(this, portal.url) }, data)
    return this.send(await (this.viewAsync as unknown as Render)(viewTemplate(view), whole))
  })

  app.decorateReply('goTo', function (path, notice) {
    if (notice) leaveNotice(this, portal.url, this.request.t(notice))
    return this.redirect(portal.url(path.replace(/[^\x21-\x7e]+/g, encodeURIComponent)), 303)
  })
}

/** A view as text, to go inside another. */
export function renderView(portal: Portal, locale: Locale, view: string, data: object = {}): string {
  return viewTemplate(view)({ ...viewBasics(portal, locale), ...data })
}
