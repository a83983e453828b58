import type { OptionExplanation } from '../../../arrangement/explain.js'
import type { OptionSpec, Options } from '../../../catalog/types.js'
import { attributeList } from '../../../render/attributes.js'
import { digest } from '../../../render/fingerprint.js'
import type { Form } from '../../forms.js'
import { type Conflict, valueInWords } from '../conflicts.js'
import { type Editor, type ExplainedWidget, isShared } from '../editor.js'
import { who } from '../names.js'
import { controlFor } from './controls.js'
import { asText, fieldName } from './typed.js'

/** The settings form as it was last sent. */
export interface Sent {
  form: Form
  typed: Options
  errors: Record<string, string>
  conflicts: Conflict[]
}

/** For editor/option.mustache. */
export function describeOption(editor: Editor, widget: ExplainedWidget, spec: OptionSpec, sent: Sent): object {
  const { t, portal, locale } = editor
  const { name, type } = spec
  const state = widget.why.options[name] as OptionExplanation
  const definition = portal.catalog.widgets.get(widget.name)
  const words = definition?.words(locale.language)
  const { label = t('editor.settings.widget_title'), description, choices = {} } = words?.options[name] ?? {}
  const typed = sent.typed[name]
  const secret = type === 'secret'
  const text = secret ? '' : asText(typed === null ? state.inherited : (typed ?? state.value))
  const control = controlFor(spec, text, choices)
  const placeholder = name === 'title' ? words?.title : secret && state.isSet && t('editor.settings.secret_kept')
  const conflict = sent.conflicts.find(({ option }) => option === name)
  const barred = state.barred !== undefined
  // A widget's first option is what it is about, so typing starts there while that is empty.
  const start = !barred && text === '' && name === definition?.options.find((each) => each.name !== 'title')?.name

  return {
    ...control,
    name,
    type,
    label,
    text,
    barred,
    field: fieldName(spec),
    attributes: attributeList({
      ...control.attributes,
      ...(placeholder ? { placeholder } : {}),
      readonly: barred,
      'data-start': start,
    }),
    hint: [description, spec.list && type !== 'choice' && t('editor.settings.one_a_line')].filter(Boolean).join(' '),
    was: !barred && (typed === undefined ? digest(text) : sent.form[`was.${name}`]),
    mark: markOf(editor, widget, state, typed),
    reset: !barred && {
      ticked: typed === null,
      inherited: asText(state.inherited),
      words: t('editor.settings.reset_named', { label }),
    },
    note: secret && typed ? t('editor.settings.secret_again') : noteOn(editor, state),
    error: !conflict && sent.errors[`options.${name}`],
    conflict: conflict && {
      theirs: valueInWords(editor, widget, name, conflict.current),
      mine: valueInWords(editor, widget, name, conflict.yours),
    },
  }
}

/** Why a value of one's own is not, or cannot be, in force. */
function noteOn({ t }: Editor, { changed, barred, rejected }: OptionExplanation): string | false {
  if (rejected) return t('editor.settings.rejected')
  if (barred === 'not_personal') return t('editing.not_personal')
  return changed && barred === 'locked' && t('editor.settings.suspended')
}

function markOf(editor: Editor, { own }: ExplainedWidget, state: OptionExplanation, typed: unknown): object {
  const { t, icons } = editor
  const { barred, lockedBy, changed, inheritedFrom } = state
  if (barred) {
    const words = lockedBy ? t('editor.settings.locked', who(editor, lockedBy)) : t(`editor.settings.${barred}`)
    return { kind: 'locked', symbol: icons.lock, words }
  }
  if (typed === undefined ? changed : typed !== null) {
    return {
      kind: 'changed',
      symbol: icons.pencil,
      words: t(isShared(editor) ? 'editor.settings.changed_here' : 'editor.settings.changed'),
    }
  }
  const words = inheritedFrom
    ? t('editor.settings.inherited', who(editor, inheritedFrom))
    : t(own ? 'editor.settings.default' : 'editor.settings.inherited_default')
  return { kind: 'inherited', symbol: icons.layers, words }
}
