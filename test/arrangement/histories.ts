import fc from 'fast-check'
import type { Edit } from '../../src/arrangement/edits.js'
import { ROW_KINDS, SIDEBARS } from '../../src/arrangement/layouts.js'
import { widgetsOf } from '../../src/arrangement/merge.js'
import type { Arrangement, Level } from '../../src/arrangement/types.js'
import { Problem } from '../../src/problem.js'
import { edit, LEVELS, newWorld, RULES, view, type World } from './world.js'

/** An edit as dice, which become ids and slots once there is an arrangement to choose from. */
export interface Throw {
  op: Kind
  dice: [number, number, number]
}

type Kind = Exclude<Edit['op'], 'undo' | 'redo'> | 'lock_layer'

const OFTEN: Kind[] = ['add', 'add', 'add', 'move', 'move', 'move', 'move', 'configure', 'configure', 'fold', 'remove']
const RARELY: Kind[] = ['restore', 'duplicate', 'layout', 'lock', 'lock', 'audience', 'reset']
const KINDS: Kind[] = [...OFTEN, ...OFTEN, ...RARELY, ...RARELY, 'lock_layer', 'clear']
const LOCKS = [['move'], ['move'], ['remove'], ['fold'], ['options'], ['option:limit'], ['move', 'remove', 'fold'], []]

export const die = fc.noBias(fc.nat(9999))
export const levels = fc.noBias(fc.constantFrom(...LEVELS))

export function throws(...ops: Kind[]): fc.Arbitrary<Throw> {
  return fc.record({ op: fc.noBias(fc.constantFrom(...(ops.length > 0 ? ops : KINDS))), dice: fc.tuple(die, die, die) })
}

/** What up to 50 random edits by the three parties make of a site with a few widgets. */
export const worlds: fc.Arbitrary<World> = fc
  .tuple(
    fc.array(throws('add'), { minLength: 3, maxLength: 6 }),
    fc.array(fc.tuple(levels, throws()), { maxLength: 50, size: 'max' }),
  )
  .map(([start, steps]) =>
    [...start.map((each) => ['site', each] as const), ...steps].reduce(
      (world, [level, thrown]) => attempt(world, level, editFor(view(world, level), thrown)) ?? world,
      newWorld(),
    ),
  )

/** Nothing if the edit is refused. */
export function attempt(world: World, level: Level, edits: Edit): World | undefined {
  try {
    return edit(world, level, edits)
  } catch (error) {
    if (error instanceof Problem) return undefined
    throw error
  }
}

export function pick<Item>(items: readonly Item[], thrown: number): Item {
  return items[thrown % items.length] as Item
}

export function editFor(
  seen: Arrangement,
  { op, dice: [a, b, c] }: Throw,
  names = ['any', 'any', 'list', 'glance'],
): Edit {
  const id = pick(widgetsOf(seen), a)?.id ?? 'none'
  const slot = pick(seen.slots, b)
  const neighbours = slot.widgets.map((widget) => widget.id).filter((other) => op === 'add' || other !== id)
  const drop = { slot: slot.name, after: pick([null, undefined, ...neighbours], c) }
  switch (op) {
    case 'add':
      return { op, name: pick(names, a), ...drop }
    case 'move':
      return { op, id, ...drop }
    case 'configure':
      return {
        op,
        id,
        options: pick([{ limit: 1 + (c % 100) }, { title: `T${c}` }, { text: `${c}` }, { limit: null }], b),
      }
    case 'fold':
      return { op, id, folded: b % 3 > 0 }
    case 'layout':
      if (a % 4 > 0) return { op, layout: pick([null, ...RULES.layouts.keys()], b) }
      return { op, rows: [b, c].map((each) => ({ kind: pick(ROW_KINDS, each) })), sidebars: pick(SIDEBARS, b + c) }
    case 'lock':
      return { op, id, locks: pick(LOCKS, b) }
    case 'lock_layer':
      return { op: 'lock', locks: pick([['layout'], ['layout'], ['all'], [], []], a) }
    case 'audience':
      return { op, id, audience: pick([null, 'signed_in', { groups: ['ours'] }, { groups: ['theirs'] }], b) }
    case 'reset':
      return b % 8 > 0 ? { op, id } : { op }
    case 'clear':
      return { op }
    default:
      return { op, id }
  }
}

export const RUNS = { seed: 20_261_221, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) }
