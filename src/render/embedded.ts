import { standing } from '../accounts/access.js'
import type { Owner } from '../accounts/owners.js'
import { publicOptions } from '../catalog/options.js'
import type { Definition } from '../catalog/types.js'
import type { Demand } from '../content/on-demand.js'
import { drawFrame, failedBody } from './frame.js'
import type { Placement } from './placement.js'
import type { Drawn, Scene } from './scene.js'

/** A template that embeds widgets. */
export interface Host {
  scene: Scene
  owner: Owner
  /** Of the widget whose partial it is, if it is one. */
  placement?: Placement
  /** Draws an embedded widget's partial. Undefined if it failed. */
  draw(placement: Placement): Promise<Drawn | undefined>
}

/** What `{{{ widgets.NAME }}}` looks in: each widget with its default options. Those drawn are added to `assets`. */
export function embeddedWidgets(host: Host, demand: Demand, assets: string[]): object {
  const { portal, locale } = host.scene

  async function draw(definition: Definition): Promise<string> {
    const placement = embeddedPlacement(host, definition)
    const drawn = await host.draw(placement)
    const { name, options: defaults } = placement.widget
    assets.push(name, ...(drawn?.assets ?? []))
    const body = drawn?.html ?? failedBody(portal, locale, undefined)
    const live = { bare: true, options: definition.script && JSON.stringify(publicOptions(definition, defaults)) }
    return drawFrame(locale, { name, definition, size: placement.size, options: defaults, body, failed: !drawn, live })
  }

  const widgets = {}
  for (const [name, definition] of portal.catalog.widgets) {
    if (!definition.owners.includes(host.owner.kind)) continue
    Object.defineProperty(widgets, name, { get: () => demand(`widget ${name}`, () => draw(definition)) })
  }
  return widgets
}

function embeddedPlacement({ scene, owner, placement: outer }: Host, definition: Definition): Placement {
  const id = outer ? `${outer.widget.id}.${definition.name}` : `embedded-${definition.name}`
  // Within a widget it must not look at the scene's link, which is no part of that widget's key in the cache.
  const linked = outer ? outer.linked : scene.linked?.id === id ? scene.linked : undefined
  const options = { ...definition.defaults, ...definition.snippetDefaults(definition.defaults.use) }
  return {
    widget: { id, name: definition.name, options, from: 'site', partyId: 'site' },
    definition,
    size: 'small',
    owner,
    standing: standing(scene.viewer, owner),
    may: { view: true, signedIn: scene.viewer.user !== null, member: false, edit: false },
    editUrl: undefined,
    linked: linked && { id, params: linked.params },
    embedded: true,
  }
}
