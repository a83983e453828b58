import { readDraft } from '../../editing/drafts.js'
import { undoState } from '../../editing/undo.js'
import { editableLayers, type Target } from '../../editing/widgetables.js'
import { asValue, pageUrl, panelUrl } from './addresses.js'
import { type Editor, isShared, layerOf } from './editor.js'
import { type Item, sectionsOf } from './menu.js'
import { scopeOf, who } from './names.js'

/** For editor/bar.mustache. */
export async function barOf(editor: Editor): Promise<object> {
  const { t, reader, viewer, widgetable, target, arrangement, portal } = editor
  const { may, hidden, locks, lockedBy } = arrangement
  const [history, draft] = await Promise.all([
    undoState(reader, viewer, widgetable, target),
    isShared(editor) ? readDraft(...layerOf(editor), editor.locale) : undefined,
  ])
  const staged = draft?.lines.length ?? 0

  return {
    scope: scopeOf(editor, target),
    scopes: otherScopes(editor),
    steps: (['undo', 'redo'] as const).map((op) => ({
      op,
      label: t(`editor.bar.${op}`),
      symbol: editor.icons[`${op}-2`],
      edit: asValue({ op }),
      idle: (!history[op] || lockedBy.all) && t(`editing.nothing_to_${op}`),
    })),
    add: may.add && panelUrl(editor, 'add', { slot: 'main', after: 'first' }),
    layout: may.layout && panelUrl(editor, 'layout'),
    tray: hidden.length > 0 && { href: panelUrl(editor, 'tray'), count: editor.locale.format.number(hidden.length) },
    locks: may.lock && {
      href: panelUrl(editor, 'layer-locks'),
      held: locks.length > 0 && t(`editor.bar.locks_${locks.includes('all') ? 'all' : 'layout'}`),
    },
    sections: moreOf(editor),
    drafting: target.draft && {
      words: t('editor.draft.staged', { count: staged }),
      review: staged > 0 && panelUrl(editor, 'draft'),
    },
    waitingDraft: !target.draft &&
      staged > 0 && {
        words: t('editor.draft.waiting', { count: staged }),
        href: pageUrl(editor, { ...target, draft: true }),
      },
    suspended: lockedBy.all && t('editor.bar.suspended', who(editor, lockedBy.all)),
    done: portal.url(
      widgetable.ref.endsWith('-default') && widgetable.owner.kind === 'site' ? '/admin/defaults' : widgetable.path,
    ),
  }
}

/** Nothing, where there is no other layer to switch to. */
function otherScopes(editor: Editor): object[] {
  const { viewer, widgetable, target } = editor
  const isCurrent = ({ layer, group }: Target): boolean => layer === target.layer && group === target.group
  const layers = editableLayers(viewer, widgetable)
  if (layers.every(isCurrent)) return []
  return layers.map((each) => ({ ...scopeOf(editor, each), href: pageUrl(editor, each), current: isCurrent(each) }))
}

function moreOf(editor: Editor): object[] {
  const { t, icons, target, widgetable, arrangement } = editor
  const label = (key: string): string => t(`editor.more.${key}`)
  const panel = (name: string, icon: string): Item => ({
    label: label(name.replace('-', '_')),
    symbol: icons[icon],
    panel: panelUrl(editor, name),
  })
  const open = !arrangement.lockedBy.all
  const shared = isShared(editor)
  const drafting = {
    label: label(target.draft ? 'direct' : 'draft'),
    symbol: icons['file-pen-line'],
    link: pageUrl(editor, { ...target, draft: !target.draft }),
  }

  return sectionsOf(
    [
      panel('history', 'history'),
      (shared || widgetable.kind === 'user') && panel('view-as', 'eye'),
      shared && panel('usage', 'chart-no-axes-column'),
      shared && open && drafting,
    ],
    [
      { label: label('export'), symbol: icons.download, link: panelUrl(editor, 'export'), download: true },
      open && panel('import', 'upload'),
      open && widgetable.kind === 'group' && target.layer === 'group' && panel('copy', 'copy'),
    ],
    [
      open &&
        target.layer !== 'site' && {
          label: label('reset'),
          symbol: icons['rotate-ccw'],
          submits: asValue({ op: 'reset' }),
        },
      open && {
        label: label(target.layer === 'site' ? 'clear_site' : 'clear'),
        symbol: icons.eraser,
        submits: asValue({ op: 'clear' }),
        danger: true,
      },
    ],
  )
}
