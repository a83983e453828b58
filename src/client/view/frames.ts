import { REDRAWN, redraw } from './redraw.js'
import { loadAssets, runScript } from './scripts.js'

const LONGEST_PAUSE_MS = 60_000

/** How to stop what was started for each frame on the page. */
const started = new Map<HTMLElement, () => void>()

/** Looks after each widget from when it enters the page, with the page or later, until it leaves. */
export function watchFrames(): void {
  new MutationObserver(takeStock).observe(document.body, { childList: true, subtree: true })
  takeStock()
}

function takeStock(): void {
  for (const [frame, stop] of started) {
    if (frame.isConnected) continue
    started.delete(frame)
    stop()
  }
  for (const frame of document.querySelectorAll<HTMLElement>('.widget')) {
    if (started.has(frame)) continue
    const stopped = new AbortController()
    started.set(frame, () => stopped.abort())
    loadAssets(frame)
    runScript(frame, stopped.signal)
    if (frame.dataset.url) keepFresh(frame, stopped.signal)
  }
}

/** Asks again for a widget that is pending, ever less often, and for one with `refresh` at its pace while it is seen. */
function keepFresh(frame: HTMLElement, signal: AbortSignal): void {
  let timer: number | undefined
  let tries = 0
  const plan = (): void => {
    clearTimeout(timer)
    const { pending, refresh } = frame.dataset
    if (pending === undefined) tries = 0
    if (signal.aborted || (pending === undefined && !refresh)) return
    timer = setTimeout(
      ask,
      pending === undefined ? Number(refresh) * 1000 : Math.min(1000 * (2 ** tries++ - 1), LONGEST_PAUSE_MS),
    )
  }
  const ask = (): void => {
    if (signal.aborted) return
    if (document.hidden) document.addEventListener('visibilitychange', ask, { once: true, signal })
    else redraw(frame).then(plan)
  }
  frame.addEventListener(REDRAWN, plan, { signal })
  plan()
}
