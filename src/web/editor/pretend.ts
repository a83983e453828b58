import { z } from 'zod'
import { viewAs } from '../../editing/view-as.js'
import { parseInput } from '../../problem.js'
import { drawArrangement } from '../../render/arrangement.js'
import type { Drawn } from '../../render/scene.js'
import type { Form } from '../forms.js'
import { pageUrl, panelUrl } from './addresses.js'
import { type Editor, layerOf } from './editor.js'
import { groupsIn } from './group-picker.js'

const personaSchema = z.object({ as: z.enum(['visitor', 'member', 'groups']) })

/** The layer as someone else would get it, for editor/pretend.mustache. */
export async function drawPretence(editor: Editor, query: Form): Promise<Drawn & Record<string, unknown>> {
  const { t, locale, target } = editor
  const { as } = parseInput(personaSchema, query)
  const persona = { as: as === 'visitor' ? as : ('member' as const), groups: as === 'groups' ? groupsIn(query) : [] }
  const { arrangement, viewer, admitted } = await viewAs(...layerOf(editor), persona)

  const scene = { ...editor, viewer, target: undefined, inert: true, wait: true }
  const names = locale.format.list(viewer.groups.map(({ title }) => title))
  return {
    ...(admitted ? await drawArrangement(scene, arrangement) : { html: '', assets: [] }),
    viewing: t(`editor.view_as.viewing_${names ? 'groups' : persona.as}`, { names }),
    drafted: target.draft,
    change: panelUrl(editor, 'view-as'),
    back: pageUrl(editor),
  }
}
