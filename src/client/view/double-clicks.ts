/** Long enough for a slow answer. After it, someone who stopped the page from loading can send the form again. */
const PATIENCE_MS = 10_000

let sentAt = new WeakMap<HTMLFormElement, number>()

/** A form that loads a page is sent once, so that a double click does not make two events or two groups. */
export function watchDoubleClicks(): void {
  // On the window, this comes after every listener that sends a form by itself.
  addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement
    if (event.defaultPrevented || form.getAttribute('method') !== 'post') return
    if (event.timeStamp - (sentAt.get(form) ?? -Infinity) < PATIENCE_MS) event.preventDefault()
    else sentAt.set(form, event.timeStamp)
  })
  addEventListener('pageshow', () => (sentAt = new WeakMap()))
}
