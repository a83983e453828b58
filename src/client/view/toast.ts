const SHOWN_MS = 8000
let timer: number | undefined

/** Says why a request failed: in the server's words if it answered, and otherwise that it could not be reached. */
export async function reportFailure(response: Response | undefined): Promise<void> {
  const toast = document.getElementById('toast')
  if (!toast) return
  const answer = await response?.json().catch(() => undefined)
  toast.textContent = answer?.error?.message ?? toast.dataset.offline
  clearTimeout(timer)
  timer = setTimeout(() => toast.replaceChildren(), SHOWN_MS)
}
