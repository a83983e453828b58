import { expect } from 'vitest'
import type { Client } from '../support/client.js'

/** Makes one widget all that the home page holds, and gives its id. `top_left` is a small slot and `middle` a wide one. */
export async function placeAlone(admin: Client, name: string, options: object, slot = 'main'): Promise<string> {
  const edits = [{ op: 'clear' }, { op: 'layout', layout: 'pair-banner' }, { op: 'add', name, slot, options }]
  const { body } = await admin.api('POST', '/widgetables/home/edits', { layer: 'site', edits })
  expect(body.error).toBeUndefined()
  return body.added[0]
}
