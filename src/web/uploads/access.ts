import { mayManage, maySee } from '../../accounts/access.js'
import { findOwner, type Owner, siteOwner } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import { widgetsOf } from '../../arrangement/merge.js'
import { maySeePage } from '../../content/pages/access.js'
import type { UploadFacts } from '../../content/uploads/find.js'
import { readArrangement } from '../../editing/arrangements.js'
import { editableLayers, findWidgetable, widgetOwner } from '../../editing/widgetables.js'
import type { Portal } from '../../render/portal.js'
import type { Reader } from '../../store/types.js'

/** A picture is for those who may see what it was uploaded to. The logo is on the sign-in page, so it is for all. */
export async function maySeeUpload(portal: Portal, viewer: Viewer, upload: UploadFacts): Promise<boolean> {
  const { store } = portal
  const owner = await findOwner(store, upload.ownerId)
  if (!owner) return false
  if (upload.purpose === 'logo') return owner.pictureId === upload.id
  if (!maySee(viewer, await siteOwner(store)) || !maySee(viewer, owner)) return false
  if (upload.purpose === 'picture') return owner.pictureId === upload.id
  const subjectId = upload.subjectId ?? ''
  if (upload.purpose === 'widget') return seesWidget(portal, viewer, owner, subjectId)
  // Its uploader sees it in the preview of a page that is not saved yet.
  return upload.uploaderId === viewer.user?.id || maySeePage(store, viewer, subjectId)
}

/** On the page, or in a layer that the viewer edits, where an audience hides nothing. */
async function seesWidget({ store, catalog }: Portal, viewer: Viewer, owner: Owner, id: string): Promise<boolean> {
  const home = await widgetableIdOf(store, id)
  if (!home || (home === 'dashboard' && !viewer.user)) return false
  const onProfile = home !== 'home' && home !== 'dashboard' && owner.kind !== 'site'
  if (!onProfile && home.endsWith('-default') && !viewer.user?.admin) return false
  const widgetable = await findWidgetable(store, viewer, onProfile ? `${owner.kind}:${owner.name}` : home)

  const targets = [undefined, ...editableLayers(viewer, widgetable)]
  // A site admin edits the dashboard of any group, though only their own groups are offered.
  if (home === 'dashboard' && owner.kind === 'group' && mayManage(viewer, owner)) {
    targets.push({ layer: 'group', group: owner.name })
  }
  for (const target of targets) {
    const arrangement = await readArrangement(store, catalog, viewer, widgetable, target)
    const widget = widgetsOf(arrangement).find((placed) => placed.id === id)
    if (widget) return (await widgetOwner(store, widgetable, widget, catalog.widgets.get(widget.name))).id === owner.id
  }
  return false
}

/** A widget never leaves its layer, so the answer holds for good. */
function widgetableIdOf(reader: Reader, id: string): Promise<string | undefined> {
  return reader.cached(`widgetable-of:${id}`, async (reader) => {
    const widget = await reader.db.widget.findUnique({
      where: { id },
      select: { layer: { select: { widgetableId: true } } },
    })
    if (!widget) reader.until(0)
    return widget?.layer.widgetableId
  })
}
