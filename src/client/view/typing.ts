type TextField = HTMLInputElement | HTMLTextAreaElement

const TEXT_FIELDS = 'textarea, input:not([type=hidden], [type=checkbox], [type=radio], [type=file])'
const CHOICES = ':is([type=checkbox], [type=radio], option):not([data-submit-on-change], [data-submit-on-change] *)'

/** What each field holds now. */
export function valuesIn(form: HTMLFormElement): Map<Element, string> {
  return new Map(
    [...form.querySelectorAll<TextField>(`${TEXT_FIELDS}, ${CHOICES}`)].map((field) => [field, field.value]),
  )
}

/**
 * Notes what a person has typed or chosen in `root` and not sent, and gives the function that puts it back once `root`
 * is drawn anew. Of a field in `accepted`, only what was typed after sending is kept.
 */
export function noteTyping(root: Element, accepted?: Map<Element, string>): () => void {
  const texts = new Map<string, string>()
  const choices = new Map<string, boolean>()
  const focused = document.activeElement as TextField
  const caret = root.contains(focused) &&
    focused.matches(TEXT_FIELDS) && { key: keyOf(focused), from: focused.selectionStart, to: focused.selectionEnd }

  for (const field of root.querySelectorAll<TextField>(TEXT_FIELDS)) {
    const sent = accepted?.get(field)
    if (field.value === (sent ?? field.defaultValue)) continue
    const added = sent !== undefined && !field.defaultValue && field.value.startsWith(sent)
    texts.set(keyOf(field), added ? field.value.slice(sent.length) : field.value)
  }
  for (const choice of root.querySelectorAll(CHOICES)) {
    const chosen = choice.matches(':checked')
    if (chosen !== choice.matches('[checked], [selected]') && !accepted?.has(choice)) choices.set(keyOf(choice), chosen)
  }

  return () => {
    for (const field of root.querySelectorAll<TextField>(TEXT_FIELDS)) {
      const key = keyOf(field)
      field.value = texts.get(key) ?? field.value
      if (!caret || caret.key !== key) continue
      field.focus({ preventScroll: true })
      if (caret.from !== null) field.setSelectionRange(caret.from, caret.to)
    }
    for (const choice of root.querySelectorAll(CHOICES)) {
      const chosen = choices.get(keyOf(choice))
      if (chosen !== undefined) Object.assign(choice, { [choice.matches('option') ? 'selected' : 'checked']: chosen })
    }
  }
}

/** The same for a field before and after a redraw, though its element may then stand for another. */
function keyOf(element: Element): string {
  const form = element.closest('form')
  const subject = [...(form?.querySelectorAll<HTMLInputElement>('[type=hidden]') ?? [])].map(({ value }) => value)
  const choice = element.matches(TEXT_FIELDS) ? '' : (element as HTMLInputElement).value
  const name = (element.closest('select') ?? element).getAttribute('name')
  return element.id || JSON.stringify([form?.getAttribute('action')?.split('?')[0], subject, name, choice])
}
