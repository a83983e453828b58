import { LRUCache } from 'lru-cache'
import type { Owner } from '../accounts/owners.js'
import type { Viewer } from '../accounts/viewer.js'
import { publicOptions } from '../catalog/options.js'
import { titleOf } from '../catalog/title.js'
import { communityFor } from '../content/for-widgets.js'
import { pagesFor } from '../content/pages/for-widgets.js'
import { readArrangement } from '../editing/arrangements.js'
import type { LoadContext, Sibling, WidgetOwner, WidgetViewer } from '../kit/controller.js'
import { compile, type Template } from '../mustache/index.js'
import { outsideFor } from '../outside/for-widgets.js'
import { normalizeUrl } from '../text/address.js'
import { renderMarkdown } from '../text/markdown.js'
import { sanitizeHtml } from '../text/sanitize.js'
import type { Urls } from '../urls.js'
import type { Drawing } from './drawing.js'
import { linkTo, placeIn } from './placement.js'
import { openSecrets } from './secrets.js'
import { stateReader } from './state.js'

const TYPED_TEMPLATE_LIMITS = { depth: 32, steps: 200_000, output: 500_000 }
const SHARED_CLASSES = 'figure meta muted eyebrow tag accent warning danger tiles cluster stack list apart'.split(' ')

/** What a controller's `load` is given. */
export function contextFor(drawing: Drawing): LoadContext {
  const { scene, placement, scope } = drawing
  const { portal, reader, locale, site } = scene
  const { widget, definition, size, owner, may, linked } = placement
  const { url, fetcher } = portal
  const onPending = (): void => {
    drawing.pending = true
  }

  return {
    id: widget.id,
    options: openSecrets(drawing),
    size,
    owner: describeOwner(url, owner),
    get viewer() {
      return describeViewer(url, scope.viewer())
    },
    may: { ...may },
    params: { ...linked?.params },
    linked: linked !== undefined,
    link: (params) => linkTo(scene, placement, params),
    url: (path, query) => url(path, query),
    now: scope.now,
    site: { name: site.name, timeZone: site.timeZone, embedHosts: [...site.embedHosts] },
    siblings: () => siblingsOf(drawing),
    content: { ...communityFor(scope), pages: pagesFor(scope) },
    state: stateReader(drawing),
    format: locale.format,
    t: definition.words(locale.language).t,
    markdown: (text) => renderMarkdown(text, { base: url.base }),
    template: (source, data) =>
      sanitizeHtml(typedTemplates.memo(source)(data), { base: url.base, classes: SHARED_CLASSES }),
    address: normalizeUrl,
    ...outsideFor({ fetcher, reader, locale, wait: Boolean(scene.wait), onPending }),
  }
}

async function siblingsOf({ scene, scope, placement: { widget, definition, size } }: Drawing): Promise<Sibling[]> {
  const { reader, portal, locale, widgetable, target } = scene
  const { slots } = await readArrangement(reader, portal.catalog, scope.viewer(), widgetable, target)
  const others = slots
    .flatMap((slot) => slot.widgets)
    .filter(({ id, name }) => name === widget.name && id !== widget.id)
  return Promise.all(
    others.map(async (other) => {
      const { owner, may } = await placeIn(scene, other, definition, size)
      const options = publicOptions(definition, other.options)
      const title = titleOf(locale, other.name, definition, options)
      return { id: other.id, title, options, owner: describeOwner(portal.url, owner), may }
    }),
  )
}

export function describeOwner(url: Urls, { kind, name, title, path }: Owner): WidgetOwner {
  return { kind, name, title, url: url(path) }
}

export function describeViewer(url: Urls, { user }: Viewer): WidgetViewer | null {
  return (
    user && {
      id: user.id,
      username: user.username,
      name: user.displayName,
      admin: user.admin,
      url: url(`/people/${user.username}`),
    }
  )
}

const typedTemplates = new LRUCache<string, Template>({
  max: 50,
  memoMethod: (source) => compile(source, { limits: TYPED_TEMPLATE_LIMITS }),
})
