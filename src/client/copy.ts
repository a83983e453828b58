for (const button of document.querySelectorAll<HTMLElement>('[data-copy]')) {
  button.addEventListener('click', () => copy(button))
}

async function copy(button: HTMLElement): Promise<void> {
  const input = document.getElementById(button.dataset.copy ?? '')
  if (!(input instanceof HTMLInputElement)) return
  input.select()
  // A site on plain http has no clipboard API.
  const copied = await navigator.clipboard?.writeText(input.value).then(
    () => true,
    () => false,
  )
  if (copied || document.execCommand('copy')) button.textContent = button.dataset.done ?? ''
}

export {}
