import { optionOf } from '../../arrangement/changes.js'
import type { Audience } from '../../arrangement/types.js'
import type { Editor, ExplainedWidget } from './editor.js'
import { optionLabel, who } from './names.js'

interface Badge {
  symbol?: string
  label: string
  tone?: 'accent' | 'warning'
}

/** Such as "Set by the site. You moved it." */
export function provenanceOf(editor: Editor, { why, changed, folded }: ExplainedWidget): string {
  const { t } = editor
  const configured = changed.some((field) => optionOf(field) && !why.suspended.includes(field))
  const sentences = [
    t('editor.why.placed', who(editor, why.placedBy)),
    why.movedBy && t('editor.why.moved', who(editor, why.movedBy)),
    why.foldedBy && t(folded ? 'editor.why.folded' : 'editor.why.unfolded', who(editor, why.foldedBy)),
    configured && t('editor.why.configured'),
  ]
  return sentences.filter(Boolean).join(' ')
}

export function badgesOf(editor: Editor, { pinned, locks, audience, own, changed }: ExplainedWidget): Badge[] {
  const { t, icons, target } = editor
  const badges: Badge[] = []
  if (pinned) badges.push({ symbol: icons.pin, label: t('editor.badge.pinned') })
  if (locks.some((lock) => lock !== 'move')) badges.push({ symbol: icons.lock, label: t('editor.badge.locked') })
  if (audience && own) badges.push({ symbol: icons.users, label: audienceLabel(editor, audience), tone: 'warning' })
  if (own && target.layer !== 'site')
    badges.push({ symbol: icons.plus, label: t('editor.badge.added'), tone: 'accent' })
  if (changed.some((field) => field !== 'locks'))
    badges.push({ symbol: icons.pencil, label: t('editor.badge.changed'), tone: 'accent' })
  return badges
}

export function audienceLabel({ t, locale, groups }: Editor, audience: NonNullable<Audience>): string {
  if (audience === 'signed_in') return t('editor.badge.signed_in')
  const names = audience.groups.map(({ id, name }) => groups.find((group) => group.id === id)?.title ?? name)
  return names.length > 2
    ? t('editor.badge.many_groups', { count: names.length })
    : t('editor.badge.groups', { names: locale.format.list(names) })
}

/** A lock, or a field of a setting, by name. */
export function partLabel(editor: Editor, widget: ExplainedWidget, part: string): string {
  const option = optionOf(part)
  return option ? optionLabel(editor, widget, option) : editor.t(`editor.part.${part}`)
}
