import { readSite } from '../accounts/site.js'
import { readArrangement } from '../editing/arrangements.js'
import { placeStarterWidgets } from '../editing/starter.js'
import { submissionSchema, submitEdits } from '../editing/submit.js'
import { findWidgetable, type Target } from '../editing/widgetables.js'
import { localeFor } from '../language/locale.js'
import { parseInput } from '../problem.js'
import { runAction } from '../render/action.js'
import type { Portal } from '../render/portal.js'
import { readData, readDataFile } from './data.js'
import type { Cast } from './people.js'

interface Step extends Target {
  ref: string
  by: string
  edits: { as?: string; id?: string; after?: string | null }[]
  use?: { id: string; action: string; by?: string[]; input: object; picture?: boolean }[]
}

export async function arrangeWidgets(portal: Portal, cast: Cast): Promise<void> {
  const { store } = portal
  const ids = new Map<string, string | undefined>()
  const steps = readData<Step[]>('layers')

  async function take({ ref, by, edits, use = [], ...target }: Step): Promise<void> {
    const viewer = await cast.viewer(by)
    const widgetable = await findWidgetable(store, viewer, ref)
    const { slots } = await readArrangement(store, portal.catalog, viewer, widgetable, target)
    const placed = slots.flatMap(({ widgets }) => widgets)
    const idOf = (name: string): string => ids.get(name) ?? placed.find((widget) => widget.name === name)?.id ?? name
    for (const { as: name, id, after, ...rest } of edits) {
      const edit = { ...rest, ...(id && { id: idOf(id) }), ...(after !== undefined && { after: after && idOf(after) }) }
      const { added } = await submitEdits(
        portal,
        viewer,
        widgetable,
        parseInput(submissionSchema, { ...target, edits: [edit] }),
      )
      if (name) ids.set(name, added[0])
    }
    for (const { id, action, by: users = [by], input, picture } of use) {
      const file = picture && { file: await drawPicture() }
      for (const username of users) await act(portal, cast, username, ref, idOf(id), action, { ...input, ...file })
    }
  }

  // The demo's own home and dashboard go first, so that only the profiles get the starter widgets.
  for (const step of steps.filter(({ layer }) => layer === 'site')) await take(step)
  await placeStarterWidgets(portal)
  for (const step of steps.filter(({ layer }) => layer !== 'site')) await take(step)
}

async function act(
  portal: Portal,
  cast: Cast,
  username: string,
  ref: string,
  id: string,
  action: string,
  input: object,
): Promise<void> {
  const reader = portal.store
  const viewer = await cast.viewer(username)
  const widgetable = await findWidgetable(reader, viewer, ref)
  await runAction(
    { portal, reader, viewer, widgetable, site: await readSite(reader), locale: localeFor('en') },
    id,
    action,
    input,
  )
}

async function drawPicture(): Promise<File> {
  const { default: sharp } = await import('sharp')
  return new File([new Uint8Array(await sharp(readDataFile('commons.svg')).png().toBuffer())], 'commons.png')
}
