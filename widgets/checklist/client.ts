import type { ClientKit } from 'mullion/widget'

const SCROLL_EDGE = 48

/** Where a dragged item would land, and the element that shows it. */
interface Drop {
  list: HTMLElement
  marker: HTMLElement
  side: 'before' | 'after'
  before?: string
}

/** Every checklist on the page. */
const kits = new Map<HTMLElement, ClientKit>()

export function init(list: HTMLElement, _options: unknown, kit: ClientKit): () => void {
  const stop = new AbortController()
  kits.set(list, kit)
  list.addEventListener('pointerdown', (event) => startDrag(event, list), stop)
  list.addEventListener('submit', (event) => moveByForm(event, list), stop)
  return () => {
    stop.abort()
    kits.delete(list)
  }
}

function startDrag(event: PointerEvent, source: HTMLElement): void {
  const item = (event.target as Element).closest('[data-grip]')?.closest<HTMLElement>('[data-item]')
  if (!item || event.button !== 0 || !event.isPrimary) return
  event.preventDefault()
  item.toggleAttribute('data-lifted', true)

  const dragging = new AbortController()
  let drop: Drop | undefined
  const mark = (next?: Drop): void => {
    drop?.marker.removeAttribute('data-drop')
    drop = next?.marker === item ? undefined : next
    drop?.marker.setAttribute('data-drop', drop.side)
  }
  const end = (): void => {
    mark()
    item.removeAttribute('data-lifted')
    dragging.abort()
  }
  const follow = ({ clientX, clientY }: PointerEvent): void => {
    if (clientY < SCROLL_EDGE || clientY > innerHeight - SCROLL_EDGE) scrollBy(0, clientY < SCROLL_EDGE ? -16 : 16)
    mark(dropAt(clientX, clientY))
  }
  const release = (): void => {
    if (drop) void move(item.dataset.item, source, drop)
    end()
  }

  addEventListener('pointermove', follow, dragging)
  addEventListener('pointerup', release, dragging)
  addEventListener('pointercancel', end, dragging)
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), dragging)
}

function dropAt(x: number, y: number): Drop | undefined {
  const under = document.elementFromPoint(x, y)
  const list = [...kits.keys()].find((candidate) => candidate.contains(under))
  const foot = list?.querySelector<HTMLElement>('[data-takes-items]')
  if (!list || !foot) return undefined

  const items = [...list.querySelectorAll<HTMLElement>('[data-item]')]
  const [marker] = items.toSorted((a, b) => distance(a, x, y) - distance(b, x, y))
  if (!marker) return { list, marker: foot, side: 'before' }
  const { top, height } = marker.getBoundingClientRect()
  const side = y < top + height / 2 ? 'before' : 'after'
  const next = side === 'before' ? marker : items[items.indexOf(marker) + 1]
  return { list, marker, side, before: next?.dataset.item }
}

function distance(element: Element, x: number, y: number): number {
  const { left, right, top, bottom } = element.getBoundingClientRect()
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom))
}

/** The "Move" form changes a second list too, and the page would redraw only the first. */
function moveByForm(event: SubmitEvent, source: HTMLElement): void {
  const fields = new FormData(event.target as HTMLFormElement)
  const list = [...kits.keys()].find(({ dataset }) => dataset.widget === fields.get('to'))
  if (!list) return
  event.preventDefault()
  event.stopPropagation()
  void move(String(fields.get('id')), source, { list })
}

async function move(id: string | undefined, source: HTMLElement, to: Pick<Drop, 'list' | 'before'>): Promise<void> {
  const moved = await kits.get(source)?.act('move', { id, before: to.before, to: to.list.dataset.widget })
  if (moved && to.list !== source) await kits.get(to.list)?.redraw()
}
