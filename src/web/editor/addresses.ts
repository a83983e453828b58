import type { Edit } from '../../arrangement/edits.js'
import type { Target } from '../../editing/widgetables.js'
import { newId } from '../../ids.js'
import { type Query, queryString } from '../../urls.js'
import type { Editor } from './editor.js'

type Located = Pick<Editor, 'portal' | 'widgetable' | 'target'>

/** Edit mode on the same widgetable, as a path of the app. */
export function pagePath({ widgetable, target }: Located, { layer, group, draft }: Target = target): string {
  return widgetable.path + queryString({ edit: layer, group, draft })
}

export function pageUrl(editor: Located, target?: Target): string {
  return editor.portal.url(pagePath(editor, target))
}

export function panelPath({ widgetable, target }: Located, panel: string, query?: Query): string {
  return `/widgetables/${widgetable.ref}/editor/${panel}${queryString({ ...target, ...query })}`
}

export function panelUrl(editor: Located, panel: string, query?: Query): string {
  return editor.portal.url(panelPath(editor, panel, query))
}

export function editsUrl({ portal, widgetable }: Located): string {
  return portal.url(`/widgetables/${widgetable.ref}/edits`)
}

/** What every form that saves carries. `drawing` tells a form that was sent twice from the same edit made twice. */
export function savingFields({ target, arrangement }: Editor, more?: Query): { name: string; value: string }[] {
  return hiddenFields({ ...target, baseRevision: arrangement.revision, drawing: newId(), ...more })
}

export function hiddenFields(query: Query): { name: string; value: string }[] {
  return [...new URLSearchParams(queryString(query))].map(([name, value]) => ({ name, value }))
}

/** The value of a button named `edit`. */
export function asValue(edit: Edit): string {
  return JSON.stringify(edit)
}
