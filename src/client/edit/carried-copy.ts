import { all } from './elements.js'

const WIDTH_PX = 224
const HEIGHT_PX = 46

/** The copy under the pointer is only the title, so that it hides no drop point. It must not pass for a placed widget. */
export function shrinkToTitle(copy: HTMLElement, grabbedAt: number): void {
  copy.replaceChildren(...all('[data-drag-handle], .widget-title', copy).slice(0, 2))
  for (const element of [copy, ...all('*', copy)]) {
    for (const name of element.getAttributeNames()) {
      if (/^(id$|data-|aria-)/.test(name)) element.removeAttribute(name)
    }
  }
  copy.ariaHidden = 'true'

  const [left, fullWidth] = [Number.parseFloat(copy.style.left), copy.offsetWidth]
  const width = Math.min(WIDTH_PX, fullWidth)
  const shift = Math.max(0, Math.min(grabbedAt - left - width / 2, fullWidth - width))
  Object.assign(copy.style, { left: `${left + shift}px`, width: `${width}px`, height: `${HEIGHT_PX}px`, opacity: '1' })
}
