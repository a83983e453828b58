import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { applyChanges, diff, invert } from '../../src/arrangement/changes.js'
import type { Edit, EditOf } from '../../src/arrangement/edits.js'
import { fits } from '../../src/arrangement/fallback.js'
import type { Arrangement, Layer, Level } from '../../src/arrangement/types.js'
import { attempt, die, editFor, levels, pick, RUNS, type Throw, throws, worlds } from './histories.js'
import { DEFAULTS, edit, emptyLayer, LEVELS, places, RULES, shown, view, type World } from './world.js'

// Rules 9 and 10 are about the database: see test/editing/rules.test.ts.

const lowerLevels = fc.constantFrom<Level>('site', 'group')
const ids = (seen: Arrangement) => shown(seen).map(({ id }) => id)

/** The world after a throw, with the run skipped if its edit is refused. */
function play<Op extends Edit['op']>(world: World, level: Level, thrown: Throw): [World, EditOf<Op>] {
  const made = editFor(view(world, level), thrown)
  const after = attempt(world, level, made)
  fc.pre(after !== undefined)
  return [after, made as EditOf<Op>]
}

/** A second, plain reading of the rules: the layers that count, and what each may say about a widget. */
function inForce(world: World): Layer[] {
  const layers = LEVELS.map((level) => world[level])
  return layers.slice(0, layers.findIndex(({ locks }) => locks.includes('all')) + 1 || undefined)
}

function settingsInForce(world: World, id: string, ...locks: string[]) {
  const layers = inForce(world)
  const locksOf = (layer: Layer) => (layer.widgets.get(id) ?? layer.settings.get(id))?.locks ?? []
  const last = layers.findIndex((layer) => locksOf(layer).some((lock) => locks.includes(lock)))
  return layers
    .slice(0, last + 1 || undefined)
    .map((layer) => ({ ...layer.widgets.get(id), ...layer.settings.get(id) }))
}

function only(seen: Arrangement, keep: (id: string) => boolean) {
  const slots = seen.slots.map((slot) => ({ ...slot, widgets: slot.widgets.filter(({ id }) => keep(id)) }))
  return places({ ...seen, slots })
}

test('1. every widget that the viewer may see and nobody hid appears exactly once', () => {
  fc.assert(
    fc.property(worlds, (world) => {
      const expected = inForce(world)
        .flatMap(({ widgets }) => [...widgets])
        .filter(([, { audience }]) => !JSON.stringify(audience).includes('theirs'))
        .filter(([id]) => !settingsInForce(world, id, 'remove').some(({ hidden }) => hidden))
      expect(ids(view(world)).sort()).toEqual(expected.map(([id]) => id).sort())
    }),
    RUNS,
  )
})

describe('2. untouched follows', () => {
  test('what a user did not place stands as it does for someone who changed nothing', () => {
    fc.assert(
      fc.property(worlds, (world) => {
        const { settings, widgets, layout } = world.user
        const untouched = (id: string) => !widgets.has(id) && !settings.get(id)?.position && !settings.get(id)?.hidden
        const newcomer = view({ ...world, user: { ...emptyLayer('user'), layout } })
        expect(only(view(world), untouched)).toEqual(only(newcomer, untouched))
      }),
      RUNS,
    )
  })

  test('a move stores one field of one widget', () => {
    fc.assert(
      fc.property(worlds, levels, throws('move'), (world, level, thrown) => {
        const [after, { id }] = play<'move'>(world, level, thrown)
        expect(diff(world[level], after[level])).toMatchObject([{ id, field: 'position' }])
      }),
      RUNS,
    )
  })
})

describe('3. touched stays', () => {
  test("someone else's edit never reorders the widgets that a user placed", () => {
    fc.assert(
      fc.property(worlds, lowerLevels, throws(), (world, level, thrown) => {
        const [after] = play(world, level, thrown)
        const placed = (each: World) =>
          shown(view(each)).filter(({ own, changed, pinned }) => (own || changed.includes('position')) && !pinned)
        const [old, now] = [placed(world), placed(after)]
        for (const [index, first] of old.entries()) {
          for (const second of old.slice(index + 1).filter(({ slot }) => slot === first.slot)) {
            const pair = now.filter(({ id }) => id === first.id || id === second.id)
            if (pair[0]?.slot === pair[1]?.slot) expect(pair[0]?.id).not.toBe(second.id)
          }
        }
      }),
      RUNS,
    )
  })

  test('what they put first or last stays so, whatever the layers below add or move', () => {
    const later = fc.array(fc.tuple(lowerLevels, throws('add', 'move', 'duplicate')), { minLength: 1, maxLength: 10 })
    fc.assert(
      fc.property(worlds, throws('move'), fc.constantFrom(null, undefined), later, (start, thrown, after, steps) => {
        const move = { ...(editFor(view(start), thrown) as EditOf<'move'>), after }
        let world = attempt(start, 'user', move)
        fc.pre(world !== undefined && ids(view(world)).includes(move.id))
        for (const [level, step] of steps) world = attempt(world, level, editFor(view(world, level), step)) ?? world
        const unpinned = shown(view(world)).filter(({ slot, pinned }) => slot === move.slot && !pinned)
        expect(unpinned.at(after === null ? 0 : -1)?.id).toBe(move.id)
      }),
      RUNS,
    )
  })
})

test('4. each field takes the highest value that is set, on its own', () => {
  fc.assert(
    fc.property(worlds, (world) => {
      for (const { id, folded, options, own } of shown(view(world))) {
        expect(folded).toBe(settingsInForce(world, id, 'fold').findLast((each) => 'folded' in each)?.folded)
        for (const name of ['title', 'limit', 'text'] as const) {
          const said = settingsInForce(world, id, 'options', `option:${name}`).slice(0, name === 'text' && !own ? 2 : 3)
          expect(options[name]).toBe(said.findLast((each) => each.options?.[name])?.options?.[name] ?? DEFAULTS[name])
        }
      }
    }),
    RUNS,
  )
})

describe('5. locks suspend and never delete', () => {
  test('a fully locked widget is as its locker has it, and as it was once the lock ends', () => {
    fc.assert(
      fc.property(worlds, die, (world, thrown) => {
        const widget = pick(shown(view(world, 'site', { role: 'reader' })), thrown)
        fc.pre(widget !== undefined)
        const { id, options, folded, locks } = widget
        const locked = edit(world, 'site', { op: 'lock', id, locks: ['move', 'remove', 'fold', 'options'] })
        expect(shown(view(locked)).find((each) => each.id === id)).toMatchObject({ options, folded, pinned: true })
        expect(view(edit(locked, 'site', { op: 'lock', id, locks }))).toEqual(view(world))
      }),
      RUNS,
    )
  })

  test("a user's edits while a widget is locked, deleted or out of reach leave their changes to it in store", () => {
    const away = throws('lock', 'remove', 'audience')
    fc.assert(
      fc.property(worlds, lowerLevels, away, throws('add', 'move', 'fold', 'layout'), (world, level, thrown, own) => {
        const [during, { id }] = play<'remove'>(world, level, thrown)
        const [edited, made] = play<'move'>(during, 'user', own)
        fc.pre(made.id !== id)
        const back = { ...edited, [level]: applyChanges(during[level], invert(diff(world[level], during[level]))) }
        const fields = (each: World) => {
          const { options, folded, changed } = shown(view(each)).find((widget) => widget.id === id) ?? {}
          return { options, folded, changed, stored: each.user.settings.get(id) }
        }
        expect(fields(back)).toEqual(fields(world))
      }),
      RUNS,
    )
  })

  test('a widget whose definition is missing still shows, and has everything back with its definition', () => {
    fc.assert(
      fc.property(worlds, throws('fold'), (world, thrown) => {
        const without = { ...world, rules: { ...RULES, definitions: new Map() } }
        expect(ids(view(without)).sort()).toEqual(ids(view(world)).sort())
        const [edited, fold] = play(without, 'user', thrown)
        expect(view({ ...edited, rules: RULES })).toEqual(view(edit(world, 'user', fold)))
      }),
      RUNS,
    )
  })
})

describe('6. pinned widgets lead', () => {
  test('in the slot where they were pinned', () => {
    fc.assert(
      fc.property(worlds, (world) => {
        const seen = view(world)
        for (const { widgets } of seen.slots) {
          const pins = widgets.map(({ pinned }) => pinned)
          expect(pins).toEqual(pins.toSorted().reverse())
        }
        const pinned = (id: string) => shown(seen).some((each) => each.id === id && each.pinned)
        const newcomer = view({ ...world, user: { ...emptyLayer('user'), layout: world.user.layout } })
        expect(only(seen, pinned)).toEqual(only(newcomer, pinned))
      }),
      RUNS,
    )
  })

  test('a move ahead of one lands right behind the pinned ones', () => {
    fc.assert(
      fc.property(worlds, throws('lock'), die, (start, thrown, chosen) => {
        const { id: pinnedId } = editFor(view(start, 'site'), thrown) as EditOf<'move'>
        const world = attempt(start, 'site', { op: 'lock', id: pinnedId, locks: ['move'] })
        const slot = world && shown(view(world)).find(({ id }) => id === pinnedId)?.slot
        fc.pre(world !== undefined && slot !== undefined)
        const id = pick(ids(view(world)), chosen)
        const after = attempt(world, 'user', { op: 'move', id, slot, after: null })
        fc.pre(after !== undefined)
        expect(shown(view(after)).find((each) => each.slot === slot && !each.pinned)?.id).toBe(id)
      }),
      RUNS,
    )
  })
})

test('7. switching layout rewrites no widget and loses none, and switching back restores everything', () => {
  fc.assert(
    fc.property(worlds, levels, throws('layout'), (world, level, thrown) => {
      const [after] = play(world, level, thrown)
      expect(diff(world[level], after[level]).filter(({ field }) => field !== 'layout')).toEqual([])
      expect(ids(view(after)).sort()).toEqual(ids(view(world)).sort())
      for (const slot of view(after).slots) {
        for (const { name } of slot.widgets) expect(fits(slot, RULES.definitions.get(name))).toBe(true)
      }
      expect(view({ ...after, [level]: { ...after[level], layout: world[level].layout } })).toEqual(view(world))
    }),
    RUNS,
  )
})

test('8. a widget lands where it is dropped, as far as pins allow, and no other changes place', () => {
  fc.assert(
    fc.property(worlds, levels, throws('move', 'move', 'add'), (world, level, thrown) => {
      const [after, drop] = play<'move'>(world, level, thrown)
      const [old, now] = [view(world, level), view(after, level)]
      const moved = shown(now).find(({ id }) => (drop.id ? id === drop.id : !ids(old).includes(id)))
      fc.pre(moved !== undefined)
      const other = (id: string) => id !== moved.id
      expect(only(now, other)).toEqual(only(old, other))
      expect(moved.slot).toBe(drop.slot)

      const peers = shown(now).filter(({ slot }) => slot === drop.slot)
      const rest = peers.filter(({ id }) => other(id))
      const wanted = drop.after === undefined ? rest.length : rest.findIndex(({ id }) => id === drop.after) + 1
      // The site's pinned widgets come first, then the group's, then the others.
      const band = ({ id, pinned }: (typeof peers)[number]) =>
        after.site.widgets.get(id)?.locks.includes('move') ? 0 : pinned ? 1 : 2
      const earliest = rest.filter((each) => band(each) < band(moved)).length
      const latest = rest.filter((each) => band(each) <= band(moved)).length
      expect(peers.findIndex(({ id }) => id === moved.id)).toBe(Math.min(Math.max(wanted, earliest), latest))
    }),
    { ...RUNS, numRuns: 3 * RUNS.numRuns },
  )
})

test('any edit is plain JSON changes, whose inverse gives the layer back', () => {
  fc.assert(
    fc.property(worlds, levels, throws(), (world, level, thrown) => {
      const [after] = play(world, level, thrown)
      const changes = JSON.parse(JSON.stringify(diff(world[level], after[level])))
      expect(applyChanges(world[level], changes)).toStrictEqual(after[level])
      expect(applyChanges(after[level], invert(changes))).toStrictEqual(world[level])
    }),
    RUNS,
  )
})

test('an arrangement offers exactly the edits that would be accepted', () => {
  fc.assert(
    fc.property(worlds, levels, die, (world, level, thrown) => {
      const seen = view(world, level)
      const widget = pick(shown(seen), thrown)
      fc.pre(widget !== undefined)
      const { id } = widget
      const accepts = (made: Edit) => attempt(world, level, made) !== undefined
      expect({ ...widget.may, page: seen.may }).toEqual({
        move: accepts({ op: 'move', id, slot: 'main' }),
        remove: accepts({ op: 'remove', id }),
        fold: accepts({ op: 'fold', id, folded: true }),
        configure: accepts({ op: 'configure', id, options: { title: 'T' } }),
        duplicate: accepts({ op: 'duplicate', id }),
        lock: accepts({ op: 'lock', id, locks: ['fold'] }),
        audience: accepts({ op: 'audience', id, audience: 'signed_in' }),
        page: {
          add: accepts({ op: 'add', name: 'any', slot: 'main' }),
          layout: accepts({ op: 'layout', layout: 'banner' }),
          lock: accepts({ op: 'lock', locks: ['layout'] }),
        },
      })
    }),
    RUNS,
  )
})
