import type { Client } from '../support/client.js'

interface Where {
  ref?: string
  layer?: string
}

export async function edit(editor: Client, change: object, { ref = 'home', layer = 'site' }: Where = {}) {
  const { status, body, text } = await editor.api('POST', `/widgetables/${ref}/edits`, { layer, edits: [change] })
  if (status !== 200) throw new Error(`The edit was refused: ${text}`)
  return body
}

/** Adds a widget to the main slot, and gives its id. */
export async function place(editor: Client, name: string, options: object = {}, where?: Where): Promise<string> {
  return (await edit(editor, { op: 'add', name, slot: 'main', options }, where)).added[0]
}
