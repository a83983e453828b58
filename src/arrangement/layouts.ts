import { Problem } from '../problem.js'
import type { Layout, Row, RowKind, Size, Slot } from './types.js'

export type { Layout, Row, RowKind, Size, Slot }

export const MAIN = 'main'
export const SLOT_NAME = /^[a-z][a-z0-9_]{0,39}$/
export const SIZES = ['small', 'wide', 'tall', 'full'] as const

/** The kinds of row that may stand before the closing one. */
export const ROW_KINDS = ['wide', 'small-small', 'tall-tall', 'tall-smalls', 'smalls-tall'] as const
export const SIDEBARS = ['none', 'left', 'right', 'both'] as const

/** The sizes of a row's slots, in reading order. The closing row may also have a tall sidebar on either side. */
export const ROW_SIZES: Record<RowKind, readonly Size[]> = {
  wide: ['wide'],
  'small-small': ['small', 'small'],
  'tall-tall': ['tall', 'tall'],
  'tall-smalls': ['tall', 'small', 'small'],
  'smalls-tall': ['small', 'small', 'tall'],
  main: ['full'],
}

/** A layout as one builds it by hand. A row that names its slots keeps its widgets wherever the row goes. */
export interface Plan {
  rows: { kind: (typeof ROW_KINDS)[number]; slots?: string[] }[]
  sidebars?: (typeof SIDEBARS)[number]
}

export function slotsOf(layout: Layout): Slot[] {
  return layout.rows.flatMap((row) => row.slots)
}

/** The plan that builds these same rows: where building by hand starts from. */
export function planOf(rows: readonly Row[]): Required<Plan> {
  const closing = rows.at(-1)?.slots ?? []
  const [left, right] = [closing.at(0)?.name !== MAIN, closing.at(-1)?.name !== MAIN]
  return {
    rows: rows.flatMap(({ kind, slots }) => (kind === 'main' ? [] : [{ kind, slots: slots.map(({ name }) => name) }])),
    sidebars: SIDEBARS[Number(left) + 2 * Number(right)] ?? 'none',
  }
}

/** New slots take the first free names of their shape, so that a row removed and added again has its widgets back. */
export function buildRows({ rows, sidebars = 'none' }: Plan): Row[] {
  const closing: Slot[] = [{ name: MAIN, size: 'full' }]
  if (sidebars === 'left' || sidebars === 'both') closing.unshift({ name: 'left_sidebar', size: 'tall' })
  if (sidebars === 'right' || sidebars === 'both') closing.push({ name: 'right_sidebar', size: 'tall' })

  const taken = new Set(closing.map(({ name }) => name))
  for (const [index, { kind, slots }] of rows.entries()) {
    const field = `rows.${index}.slots`
    const count = ROW_SIZES[kind].length
    if (slots && slots.length !== count) throw new Problem('invalid', 'editing.row_slots', { count }, { field })
    for (const slot of slots ?? []) {
      if (taken.has(slot)) throw new Problem('invalid', 'editing.slot_twice', { slot }, { field })
      taken.add(slot)
    }
  }

  const built = rows.map(({ kind, slots }) => ({
    kind,
    slots: ROW_SIZES[kind].map((size, index) => ({
      name: slots?.[index] ?? claimName(taken, size, index < FIRST_ON_THE_RIGHT[kind] ? 'left' : 'right'),
      size,
    })),
  }))
  return [...built, { kind: 'main', slots: closing }]
}

const FIRST_ON_THE_RIGHT = { wide: 1, 'small-small': 1, 'tall-tall': 1, 'tall-smalls': 1, 'smalls-tall': 2 }

function claimName(taken: Set<string>, size: Size, side: string): string {
  const suffix = size === 'wide' ? '' : `_${side}`
  const usual = size === 'tall' ? [side] : [`top${suffix}`, `middle${suffix}`]
  for (let count = 0; ; count++) {
    const name = usual[count] ?? `${size}${suffix}_${count + 1}`
    if (taken.has(name)) continue
    taken.add(name)
    return name
  }
}
