import type { ArrangedWidget } from '../../arrangement/types.js'
import type { Problem } from '../../problem.js'
import type { Editor } from './editor.js'

/** An option that two people changed. A secret's comes without its values. */
export interface Conflict {
  id: string
  option: string
  current?: unknown
  yours?: unknown
}

export function conflictsIn(refusal: Problem | undefined): Conflict[] {
  return (refusal?.details.conflicts as Conflict[] | undefined) ?? []
}

export function valueInWords(
  { t, portal, locale }: Editor,
  widget: ArrangedWidget,
  option: string,
  value: unknown,
): string {
  if (value === undefined) return t('editor.value.secret')
  if (typeof value === 'boolean') return t(value ? 'editor.value.on' : 'editor.value.off')
  const choices = portal.catalog.widgets.get(widget.name)?.words(locale.language).options[option]?.choices ?? {}
  const words = [value ?? '']
    .flat()
    .map((each) => (Object.hasOwn(choices, String(each)) ? choices[String(each)] : each))
  return words.join('\n') || t('editor.value.empty')
}
