import type { Edit } from '../../arrangement/edits.js'
import { widgetsOf } from '../../arrangement/merge.js'
import { asValue, pageUrl, panelUrl } from './addresses.js'
import { type Editor, isShared } from './editor.js'
import { type Item, sectionsOf } from './menu.js'

/** The bar's menu: what applies to the layer as a whole. */
export function toolsMenuOf(editor: Editor): object[] {
  const { t, icons, target, widgetable, arrangement } = editor
  const item = (key: string, icon: string, does: Partial<Item>): Item => ({
    label: t(`editor.more.${key}`),
    symbol: icons[icon],
    ...does,
  })
  const panel = (name: string, icon: string): Item =>
    item(name.replace('-', '_'), icon, { panel: panelUrl(editor, name) })
  const edit = (key: string, icon: string, value: Edit): Item =>
    item(key, icon, { submits: asValue(value), danger: value.op === 'clear' })

  const open = !arrangement.lockedBy.all
  const shared = isShared(editor)
  const lowest = target.layer === 'site'
  const widgets = widgetsOf(arrangement)
  const overrides = arrangement.ownLayout || widgets.some(({ changed }) => changed.length > 0)
  const holdsAnything = overrides || arrangement.locks.length > 0 || widgets.some(({ own }) => own)
  const otherMode = pageUrl(editor, { ...target, draft: !target.draft })

  return sectionsOf(
    [
      panel('history', 'history'),
      (shared || widgetable.kind === 'user') && panel('view-as', 'eye'),
      shared && panel('usage', 'chart-no-axes-column'),
      shared && open && item(target.draft ? 'direct' : 'draft', 'file-pen-line', { link: otherMode }),
    ],
    [
      item('export', 'download', { link: panelUrl(editor, 'export'), download: true }),
      open && panel('import', 'upload'),
      open && widgetable.kind === 'group' && target.layer === 'group' && panel('copy', 'copy'),
    ],
    [
      open && !lowest && overrides && edit('reset', 'rotate-ccw', { op: 'reset' }),
      open && holdsAnything && edit(lowest ? 'clear_site' : 'clear', 'eraser', { op: 'clear' }),
    ],
  )
}
