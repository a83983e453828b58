import { readSite } from '../accounts/site.js'
import { type Change, optionOf, WHOLE } from '../arrangement/changes.js'
import type { Audience, Layer } from '../arrangement/types.js'
import { titleOf } from '../catalog/title.js'
import type { ActivityEntry, Writer } from '../store/types.js'
import type { OpenLayer } from './open-layer.js'

/** An import or a clear would otherwise bury everything else. */
const MOST_ENTRIES = 10

/** Notes which of its own widgets a site or group layer added, configured or removed. */
export async function recordActivity(writer: Writer, open: OpenLayer, top: Layer, changes: Change[]): Promise<void> {
  const { seat, viewer, widgetable, catalog } = open
  if (seat.level === 'user' || !viewer.user) return

  let [entries, language] = [0, '']
  for (const id of new Set(changes.filter(({ on }) => on === 'widget').map((change) => change.id))) {
    const fields = changes.filter((change) => change.id === id).map(({ field }) => field)
    const widget = top.widgets.get(id) ?? open.top.widgets.get(id)
    const notable = fields.some((field) => field === WHOLE || optionOf(field)) && entries < MOST_ENTRIES
    if (!widget || !(notable || fields.includes('audience') || (fields.includes(WHOLE) && widget.audience))) continue

    if (notable) entries++
    language ||= (await readSite(writer.reader)).language
    await writer.record({
      ownerId: seat.partyId,
      actorId: viewer.user.id,
      verb: !top.widgets.has(id) ? 'removed' : open.top.widgets.has(id) ? 'changed' : 'added',
      subject: 'widget',
      subjectId: id,
      title: titleOf({ language }, widget.name, catalog.widgets.get(widget.name), widget.options),
      path: isDefaultOfProfiles(open) ? `/admin/defaults/${widgetable.kind}s` : widgetable.path,
      visibility: visibilityOf(open, widget.audience),
      quiet: !notable,
    })
  }
}

/** Never wider than the widget's own audience. */
function visibilityOf(open: OpenLayer, audience: Audience): ActivityEntry['visibility'] {
  const { seat, widgetable } = open
  if (isDefaultOfProfiles(open)) return 'admins'
  if (audience && audience !== 'signed_in') {
    return audience.groups.some(({ id }) => id === seat.partyId) ? 'members' : 'admins'
  }
  if (seat.addsOnly) return 'members'
  return audience || widgetable.kind === 'dashboard' ? 'signed_in' : 'public'
}

function isDefaultOfProfiles({ seat, widgetable: { kind } }: OpenLayer): boolean {
  return seat.level === 'site' && (kind === 'group' || kind === 'user')
}
