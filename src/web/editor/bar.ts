import { MOST_WIDGETS } from '../../arrangement/edits.js'
import { readDraft } from '../../editing/drafts.js'
import { undoState } from '../../editing/undo.js'
import { editableLayers, type Target } from '../../editing/widgetables.js'
import { asValue, pageUrl, panelUrl } from './addresses.js'
import { type Editor, isShared, layerOf } from './editor.js'
import { scopeOf } from './names.js'
import { toolsMenuOf } from './tools-menu.js'

const DEFAULTS_PATH = '/admin/defaults'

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
    sections: toolsMenuOf(editor),
    drafting: target.draft && {
      words: t('editor.draft.staged', { count: staged }),
      review: staged > 0 && panelUrl(editor, 'draft'),
    },
    waitingDraft: !target.draft &&
      staged > 0 && {
        words: t('editor.draft.waiting', { count: staged }),
        href: pageUrl(editor, { ...target, draft: true }),
      },
    restraints: restraintsOn(editor),
    done: portal.url(widgetable.path.startsWith(DEFAULTS_PATH) ? DEFAULTS_PATH : widgetable.path),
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

/** Why something is not on offer. */
function restraintsOn({ t, arrangement: { lockedBy, may }, target, widgetable }: Editor): string[] {
  if (lockedBy.all) return [t('editing.locked.all', { by: lockedBy.all.level })]
  const addsOnly = widgetable.kind === 'dashboard' && target.layer === 'group'
  return [
    ...(addsOnly
      ? [t('editing.adds_only')]
      : lockedBy.layout
        ? [t('editing.locked.layout', { by: lockedBy.layout.level })]
        : []),
    ...(may.add ? [] : [t('editing.too_many_widgets', { limit: MOST_WIDGETS })]),
  ]
}
