import type { ArrangedWidget, Arrangement } from '../arrangement/types.js'
import { editableLayers } from '../editing/widgetables.js'
import { type Attributes, attributeList } from './attributes.js'
import { foldControl } from './fold.js'
import type { Tools } from './frame.js'
import type { Drawn, Scene } from './scene.js'
import { templates } from './templates.js'
import { drawWidget } from './widget.js'

type ArrangedSlot = Arrangement['slots'][number]

/** Edit mode's own HTML around the widgets and in the slots. With a dressing, empty slots are drawn too. */
export interface Dressing {
  widget(widget: ArrangedWidget, slot: ArrangedSlot): Tools
  slot(slot: ArrangedSlot): { before?: string; after?: string; attributes?: Attributes }
}

/** Loads all the widgets side by side, then puts them into the layout's rows. */
export async function drawArrangement(scene: Scene, arrangement: Arrangement, dressing?: Dressing): Promise<Drawn> {
  const { catalog, bundles } = scene.portal
  const mayKeepFolds =
    !scene.inert && editableLayers(scene.viewer, scene.widgetable).some(({ layer }) => layer === 'user')
  const toolsFor = (widget: ArrangedWidget, slot: ArrangedSlot): Tools =>
    dressing?.widget(widget, slot) ?? { fold: (title) => foldControl(scene, widget, title, mayKeepFolds) }

  const shown = arrangement.slots.filter((slot) => dressing || slot.widgets.length > 0)
  const assets: string[] = []
  const drawSlot = async (slot: ArrangedSlot): Promise<[string, string]> => {
    const widgets = await Promise.all(
      slot.widgets.map((widget) => drawWidget(scene, widget, slot.size, toolsFor(widget, slot))),
    )
    for (const widget of widgets) assets.push(...widget.assets)
    const { before, after, attributes } = dressing?.slot(slot) ?? {}
    return [
      slot.name,
      templates.slot({
        name: slot.name,
        size: slot.size,
        widgets,
        before,
        after,
        attributes: attributeList(attributes),
      }),
    ]
  }
  const slots = new Map(await Promise.all(shown.map(drawSlot)))

  const rows = arrangement.layout.rows.flatMap((row) => {
    const filled = row.slots.filter(({ name }) => slots.has(name))
    if (filled.length === 0) return []
    const has = Object.fromEntries(filled.map(({ size }) => [size, true]))
    return catalog.rows[row.kind]({ slots: row.slots.map(({ name }) => slots.get(name) ?? ''), has })
  })
  const nothing = scene.locale.t('widget.none')
  return {
    html: templates.arrangement({
      layout: arrangement.layout.name,
      rows,
      nothing,
      icon: bundles.icons['layout-dashboard'],
    }),
    assets,
  }
}
