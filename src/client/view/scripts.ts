import type { ClientKit } from '../../kit/client.js'
import { REDRAWING, REDRAWN, redraw, urlOf } from './redraw.js'

interface WidgetScript {
  init?(element: HTMLElement, options: unknown, kit: ClientKit): unknown
  templates?: Record<string, string>
}

/** One import for each script, since several that wait for the same download end in any order. */
const imports = new Map<string, Promise<WidgetScript>>()

/** Adds the styles and scripts of a widget that arrived without a page load, unless the page has them. */
export function loadAssets(frame: HTMLElement): void {
  const assets: { name: string; style?: string; script?: string }[] = JSON.parse(frame.dataset.assets ?? '[]')
  for (const { name, style, script } of assets) {
    if (style) addOnce('link', name, { rel: 'stylesheet', href: style })
    if (script) addOnce('script', name, { type: 'module', src: script })
  }
}

function addOnce(tag: string, name: string, properties: object): void {
  if (document.querySelector(`${tag}[data-for="${name}"]`)) return
  const element = Object.assign(document.createElement(tag), properties)
  element.dataset.for = name
  document.head.append(element)
}

/** Calls the widget's `init` now and after each redraw, and what that returned before a redraw and at the end. */
export async function runScript(frame: HTMLElement, signal: AbortSignal): Promise<void> {
  const source = document.querySelector<HTMLScriptElement>(`script[data-for="${frame.dataset.name}"]`)?.src
  if (!source) return
  const script: Promise<WidgetScript> = imports.get(source) ?? import(source)
  imports.set(source, script)
  const { init, templates = {} } = await script
  let cleanUp: unknown
  const start = (): void => {
    const { options } = frame.dataset
    if (options && !signal.aborted) cleanUp = init?.(frame, JSON.parse(options), kitFor(frame, templates))
  }
  const stop = (): void => {
    const pending = cleanUp
    cleanUp = undefined
    if (typeof pending === 'function') pending()
    else Promise.resolve(pending).then((late) => typeof late === 'function' && late())
  }
  frame.addEventListener(REDRAWING, stop, { signal })
  frame.addEventListener(REDRAWN, start, { signal })
  signal.addEventListener('abort', stop)
  start()
}

function kitFor(frame: HTMLElement, templates: Record<string, string>): ClientKit {
  return {
    templates,
    act(action, input = {}, on = frame) {
      const target = on.closest('.widget[data-url]') as HTMLElement | null
      return target
        ? redraw(target, { url: urlOf(target, { action }), body: JSON.stringify(input) })
        : Promise.resolve(false)
    },
    async redraw() {
      // Forgetting the last drawing makes it happen even where the server's HTML is the same.
      delete frame.dataset.drawn
      if (frame.dataset.url) await redraw(frame)
    },
  }
}
