/** An element that the server always draws in edit mode. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const element = document.getElementById(id)
  if (!element) throw new Error(`The editor has no #${id}`)
  return element as Kind
}

export function all<Kind extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Kind[] {
  return [...within.querySelectorAll<Kind>(selector)]
}

/** Listens on the document, so that it goes on working for HTML that arrives later. */
export function delegate<Kind extends HTMLElement, Name extends keyof DocumentEventMap>(
  name: Name,
  selector: string,
  handle: (element: Kind, event: DocumentEventMap[Name]) => void,
): void {
  document.addEventListener(name, (event) => {
    const element = event.target instanceof Element ? event.target.closest<Kind>(selector) : null
    if (element && !event.defaultPrevented) handle(element, event)
  })
}

/** Whether the person is asking the browser for a new tab or window. */
export function opensElsewhere(event: MouseEvent): boolean {
  return event.ctrlKey || event.metaKey || event.shiftKey
}
