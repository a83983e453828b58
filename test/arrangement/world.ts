import { createHash } from 'node:crypto'
import { applyEdits } from '../../src/arrangement/apply.js'
import type { Tools } from '../../src/arrangement/desk.js'
import type { Edit } from '../../src/arrangement/edits.js'
import { buildRows, type Plan } from '../../src/arrangement/layouts.js'
import { merge } from '../../src/arrangement/merge.js'
import type { Arrangement, Layer, Level, Rules, Size, Stack, Viewpoint } from '../../src/arrangement/types.js'
import type { Definition, OptionSpec } from '../../src/catalog/types.js'
import { widgetRules } from '../../src/editing/rules.js'

/** The three layers of a group's profile, with no database. `drawn` counts the ids handed out. */
export type World = Record<Level, Layer> & { rules: Rules; drawn: number }

export const LEVELS: Level[] = ['site', 'group', 'user']
export const DEFAULTS = { title: '', limit: 10, text: '', url: '', token: '', template: '' }

const OPTIONS: (Pick<OptionSpec, 'name' | 'type'> & Partial<OptionSpec>)[] = [
  { name: 'title', type: 'string' },
  { name: 'limit', type: 'integer', min: 1, max: 100 },
  { name: 'text', type: 'text', personal: false },
  { name: 'url', type: 'url' },
  { name: 'token', type: 'secret', sentTo: ['url'] },
  { name: 'template', type: 'template', adminOnly: true },
]

const PLANS: Record<string, Plan> = {
  sidebars: { rows: [], sidebars: 'both' },
  'sidebar-right': { rows: [], sidebars: 'right' },
  banner: { rows: [{ kind: 'wide' }] },
  columns: { rows: [{ kind: 'tall-tall' }] },
  grid: { rows: [{ kind: 'small-small' }, { kind: 'small-small' }] },
  'tall-left': { rows: [{ kind: 'tall-smalls' }] },
}

export function define(sizes: Size[], owners: Level[] = LEVELS, changed: Record<string, Partial<OptionSpec>> = {}) {
  const options = OPTIONS.map((each) => ({
    list: false,
    personal: true,
    adminOnly: false,
    ...each,
    ...changed[each.name],
  }))
  return widgetRules({ sizes, owners, options, defaults: DEFAULTS } as unknown as Definition)
}

export const RULES: Rules = {
  definitions: new Map([
    ['any', define(['small', 'wide', 'tall', 'full'])],
    ['list', define(['tall'])],
    ['glance', define(['small', 'wide'])],
    ['site_only', define(['full'], ['site'])],
  ]),
  layouts: new Map(Object.entries(PLANS).map(([name, plan]) => [name, { name, rows: buildRows(plan) }])),
  guess: () => undefined,
}

export function emptyLayer(level: Level, partyId: string = level): Layer {
  const contents = { revision: 0, layout: null, locks: [], widgets: new Map(), settings: new Map() }
  return { id: partyId, level, partyId, personal: level === 'user', addsOnly: false, ...contents }
}

export function newWorld(): World {
  const site = { ...emptyLayer('site'), layout: 'sidebars' }
  return { site, group: emptyLayer('group'), user: emptyLayer('user'), rules: RULES, drawn: 0 }
}

export function stackOf(world: World, level: Level): Stack {
  return { below: LEVELS.slice(0, LEVELS.indexOf(level)).map((lower) => world[lower]), top: world[level] }
}

/** Everybody is in the group `ours`, and nobody in `theirs`. */
export function viewpointAt(level: Level): Viewpoint {
  return { signedIn: true, siteAdmin: level === 'site', groupIds: new Set(['ours']), role: 'editor' }
}

export function view(world: World, level: Level = 'user', viewpoint: Partial<Viewpoint> = {}): Arrangement {
  return merge(stackOf(world, level), world.rules, { ...viewpointAt(level), ...viewpoint })
}

/** New widgets get the ids `names`, and then random ones. */
export function edit(world: World, level: Level, edits: Edit | Edit[], ...names: string[]): World {
  let { drawn } = world
  const tools: Tools = {
    rules: world.rules,
    viewpoint: viewpointAt(level),
    ownerKinds: ['group'],
    groups: new Map(['ours', 'theirs'].map((name) => [name, { id: name, name }])),
    newId: () => names.shift() ?? random(),
    noise: () => random(),
    seal: (text) => `sealed ${text}`,
  }
  const random = () => createHash('md5').update(`${drawn++}`).digest('hex').slice(0, 8)
  const layer = applyEdits(stackOf(world, level), [edits].flat(), tools)
  return { ...world, [level]: layer, drawn }
}

/** The ids in each slot that holds anything. */
export function places({ slots }: Arrangement): Record<string, string[]> {
  const filled = slots.filter(({ widgets }) => widgets.length > 0)
  return Object.fromEntries(filled.map(({ name, widgets }) => [name, widgets.map(({ id }) => id)]))
}

export function shown({ slots }: Arrangement) {
  return slots.flatMap(({ name, widgets }) => widgets.map((widget) => ({ ...widget, slot: name })))
}
