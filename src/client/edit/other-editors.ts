import { byId } from './elements.js'
import { refreshPage } from './page.js'
import { ask } from './requests.js'
import { isSettled } from './saving.js'
import { announce } from './status.js'

const INTERVAL_MS = 2000

/** While the tab is in view, asks for the arrangement's version, and redraws when that has changed. */
export function watchOtherEditors(): void {
  let looking = false
  async function look(): Promise<void> {
    if (looking || document.hidden || !isSettled()) return
    looking = true
    try {
      await followChanges()
    } finally {
      looking = false
    }
  }
  setInterval(look, INTERVAL_MS)
  document.addEventListener('visibilitychange', look)
}

async function followChanges(): Promise<void> {
  const { poll = '', version, changedElsewhere = '' } = byId('editor').dataset
  const answer = await ask(poll)
  if (typeof answer === 'string' || !answer.ok || answer.text === version) return
  const stillOutdated = (): boolean => isSettled() && byId('editor').dataset.version === version
  if (stillOutdated() && (await refreshPage(stillOutdated))) announce(changedElsewhere)
}
