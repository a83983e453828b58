import type { Client } from './client.js'

type Edit = Record<string, unknown>
type Widget = { id: string; folded: boolean; locks: string[]; changed: string[]; options: Record<string, unknown> }

/** A site's own widget with an option of every type. */
export const SAMPLER = {
  'widgets/sampler/default.mustache': '<p>{{this_config.line}}</p>',
  'widgets/sampler/definition.yml': `name: Sampler
partials: { tall: default }
options:
  - { name: line, label: Line, type: string, default: Hello }
  - { name: prose, label: Prose, type: text }
  - { name: count, label: Count, type: integer, default: 3, min: 1, max: 9 }
  - { name: loud, label: Loud, type: boolean, default: true }
  - { name: mood, label: Mood, type: choice, choices: { calm: Calm, busy: Busy } }
  - { name: days, label: Days, type: choice, list: true, choices: { mon: Monday, tue: Tuesday }, default: [mon] }
  - { name: link, label: Link, type: url, required: true }
  - { name: mirrors, label: Mirrors, type: url, list: true }
  - { name: day, label: Day, type: date }
  - { name: tint, label: Tint, type: colour }
  - { name: zone, label: Zone, type: time_zone }
  - { name: key, label: Key, type: secret, sent_to: [link] }
`,
}

/** Edits a layer through the API, as someone in another window would. Gives the ids of the new widgets. */
export async function edit(person: Client, layer: string, edits: Edit[], ref = 'home'): Promise<string[]> {
  const { status, body, text } = await person.api('POST', `/widgetables/${ref}/edits`, { layer, edits })
  if (status !== 200) throw new Error(text)
  return body.added
}

/** Makes the home page two sidebars, with the events widgets A, B and C on the left. Gives their ids. */
export function resetHome(admin: Client, ...more: Edit[]): Promise<string[]> {
  const widgets = ['A', 'B', 'C'].map((title) => ({
    op: 'add',
    name: 'events',
    slot: 'left_sidebar',
    options: { title },
  }))
  return edit(admin, 'site', [{ op: 'clear' }, { op: 'layout', layout: 'sidebars' }, ...widgets, ...more])
}

/** What is stored: the titles in each slot that holds any, as `{ main: 'A B' }`. */
export async function savedSlots(person: Client, ref = 'home'): Promise<Record<string, string>> {
  const slots: { name: string; widgets: Widget[] }[] = (await person.api('GET', `/widgetables/${ref}`)).body.slots
  const filled = slots.filter(({ widgets }) => widgets.length > 0)
  return Object.fromEntries(
    filled.map(({ name, widgets }) => [name, widgets.map(({ options }) => options.title).join(' ')]),
  )
}

export async function savedWidget(person: Client, id: string, layer?: string): Promise<Widget> {
  const { body } = await person.api('GET', `/widgetables/home${layer ? `?layer=${layer}` : ''}`)
  return body.slots.flatMap((slot: { widgets: Widget[] }) => slot.widgets).find((widget: Widget) => widget.id === id)
}
