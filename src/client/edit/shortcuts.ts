import { dialogIsOpen } from './dialog.js'
import { byId } from './elements.js'

const TEXT_FIELD = 'textarea, [contenteditable], input:not([type=checkbox], [type=radio])'

/** Ctrl+Z undoes; with Shift, or Ctrl+Y, it redoes. In a text field the keys keep their own meaning. */
export function watchShortcuts(): void {
  document.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.repeat || dialogIsOpen()) return
    if (event.target instanceof Element && event.target.closest(TEXT_FIELD)) return
    const letter = letterOf(event)
    if (letter !== 'z' && !(letter === 'y' && event.ctrlKey)) return
    event.preventDefault()
    byId(letter === 'z' && !event.shiftKey ? 'edit-undo' : 'edit-redo').click()
  })
}

/** On a keyboard without Latin letters, such as an Arabic one, a shortcut goes by the key's place. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase()
}
