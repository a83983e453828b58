import { redraw, urlOf } from './redraw.js'

const sending = new WeakSet<HTMLFormElement>()

export function watchLinksAndForms(): void {
  document.addEventListener('click', followLink)
  document.addEventListener('submit', sendForm)
  document.addEventListener('change', ({ target }) => {
    const field = target as HTMLInputElement
    if (field.closest('[data-submit-on-change]')) field.form?.requestSubmit()
  })
}

function followLink(event: MouseEvent): void {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[data-redraw]')
  const frame = link?.closest<HTMLElement>('.widget[data-url]')
  if (!link || !frame || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
  event.preventDefault()
  redraw(frame, { url: urlOf(frame, new URL(link.href).searchParams) })
}

async function sendForm(event: SubmitEvent): Promise<void> {
  const form = event.target as HTMLFormElement
  const frame = form.closest<HTMLElement>('.widget[data-url]')
  // Read as attributes, since a field named "action" hides the form's own property.
  const action = event.submitter?.getAttribute('formaction') ?? form.getAttribute('action') ?? ''
  const isAction = action.includes(`/widgets/${frame?.dataset.widget}/actions/`)
  if (!frame || event.defaultPrevented || !(isAction || form.hasAttribute('data-redraw'))) return
  event.preventDefault()

  const fields = new FormData(form, event.submitter)
  const text = new URLSearchParams(fields as unknown as Record<string, string>)
  if (!isAction) return void redraw(frame, { url: urlOf(frame, text) })
  // A double click must not add a thing twice, whereas a box ticked twice must end unticked.
  if (sending.has(form) && event.submitter) return
  sending.add(form)
  await redraw(frame, { url: action, body: form.querySelector('[type=file]') ? fields : text, form })
  sending.delete(form)
}
