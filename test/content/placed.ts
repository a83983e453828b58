import type { Client } from '../support/client.js'
import { ok } from '../support/ok.js'

export interface Where {
  ref?: string
  layer?: string
  slot?: string
  options?: Record<string, unknown>
}

export type Placed = Awaited<ReturnType<typeof place>>

/** Adds a widget, and gives the ways to use it: as the editor, unless another person is named. */
export async function place(
  editor: Client,
  name: string,
  { ref = 'home', layer = 'site', slot = 'main', options }: Where = {},
) {
  const edit = (...edits: object[]) => ok(editor.api('POST', `/widgetables/${ref}/edits`, { layer, edits }))
  const id: string = (await edit({ op: 'add', name, slot, options })).added[0]
  const path = `/widgetables/${ref}/widgets/${id}`
  const attempt = (action: string, input: unknown = {}, who = editor) =>
    who.api('POST', `${path}/actions/${action}`, input)
  return {
    id,
    path,
    attempt,
    edit: (edited: object) => edit({ id, ...edited }),
    act: (action: string, input?: unknown, who = editor) => ok(attempt(action, input, who)),
    data: (who = editor, query = '') => ok(who.api('GET', `${path}/data${query}`)),
    html: async (who = editor, query = '') => (await who.get(path + query)).text,
  }
}

export function withFile(bytes: string | Uint8Array, fields: Record<string, string> = {}): FormData {
  const form = new FormData()
  form.set('file', new Blob([bytes]), 'upload')
  for (const [name, value] of Object.entries(fields)) form.set(name, value)
  return form
}
