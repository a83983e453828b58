// The editor works as a plain form. This adds a preview in place, pictures at the cursor, and a guard for unsaved text.

const form = document.querySelector<HTMLFormElement>('[data-page-editor]')
if (form) enhance(form)

function enhance(form: HTMLFormElement): void {
  const text = form.elements.namedItem('body') as HTMLTextAreaElement
  const chooser = form.elements.namedItem('picture') as HTMLInputElement
  const status = form.querySelector('[data-status]') as HTMLElement
  const preview = form.querySelector('[data-pane="preview"]') as HTMLElement
  const tabs = form.querySelectorAll<HTMLElement>('[data-show]')
  let unsaved = 'unsaved' in form.dataset

  for (const tab of tabs) tab.addEventListener('click', () => show(tab.dataset.show))
  form.querySelector('[data-choose-picture]')?.addEventListener('click', () => chooser.click())
  chooser.addEventListener('change', () => upload(chooser.files))
  text.addEventListener('drop', (event) => takePictures(event, event.dataTransfer))
  text.addEventListener('paste', (event) => {
    // A word processor offers a picture of the selection beside its text.
    if (!event.clipboardData?.types.includes('text/plain')) takePictures(event, event.clipboardData)
  })
  form.addEventListener('input', () => (unsaved = true))
  form.addEventListener('submit', () => (unsaved = false))
  form.addEventListener('keydown', (event) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return
    event.preventDefault()
    form.requestSubmit(form.querySelector<HTMLButtonElement>('[name="intent"]'))
  })
  window.addEventListener('beforeunload', (event) => unsaved && event.preventDefault())

  async function show(pane = 'write'): Promise<void> {
    if (pane === 'preview') {
      const html = await send('preview', form.dataset.previewFailed)
      if (html === undefined) return
      preview.innerHTML = html
    }
    for (const tab of tabs) tab.ariaPressed = String(tab.dataset.show === pane)
    for (const each of form.querySelectorAll<HTMLElement>('[data-pane]')) each.hidden = each.dataset.pane !== pane
  }

  function takePictures(event: Event, transfer: DataTransfer | null): void {
    if (!transfer?.files.length) return
    event.preventDefault()
    void upload(transfer.files)
  }

  async function upload(chosen: FileList | null): Promise<void> {
    const files = [...(chosen ?? [])]
    chooser.value = ''
    await show('write')
    for (const file of files) {
      report(form.dataset.uploading)
      const markup = await send('upload', form.dataset.uploadFailed, file)
      if (markup === undefined) return
      const at = text.selectionEnd
      text.setRangeText(`${at === 0 || text.value[at - 1] === '\n' ? '' : '\n\n'}${markup}\n`, at, at, 'end')
      text.focus()
      unsaved = true
    }
  }

  async function send(intent: string, failed = '', picture?: File): Promise<string | undefined> {
    const body = new FormData(form)
    body.set('intent', intent)
    if (picture) body.set('picture', picture)
    const answer: { result?: string; error?: { message: string } } = await fetch(form.action, {
      method: 'POST',
      body,
      headers: { accept: 'application/json' },
    })
      .then((response) => response.json())
      .catch(() => ({ error: { message: failed } }))
    report(answer.error?.message, true)
    return answer.result
  }

  function report(message = '', failed = false): void {
    status.textContent = message
    status.classList.toggle('danger', failed)
  }
}
