import { Problem } from '../problem.js'
import { applyChanges, type Change, invert, overtaken } from './changes.js'
import type { Layer } from './types.js'

export type Direction = 'undo' | 'redo'

/**
 * Of one person's steps on a layer, oldest first, those that undo and redo would reverse. An undo is a step like any
 * other, so redo simply reverses it; any new step ends what could be redone.
 */
export function reversibleSteps<Step extends { kind: string }>(
  steps: readonly Step[],
): Record<Direction, Step | undefined> {
  const done: Step[] = []
  let undone: Step[] = []
  for (const step of steps) {
    if (step.kind === 'undo') {
      done.pop()
      undone.push(step)
    } else {
      done.push(step)
      if (step.kind === 'redo') undone.pop()
      else undone = []
    }
  }
  return { undo: done.at(-1), redo: undone.at(-1) }
}

/** Takes a step's changes back, field by field. Refuses if that would destroy what someone has done since. */
export function reverse(layer: Layer, changes: readonly Change[] | undefined, direction: Direction): Layer {
  if (!changes) throw new Problem('conflict', `editing.nothing_to_${direction}`)
  const back = invert(changes)
  if (overtaken(layer, back).length > 0) throw new Problem('conflict', `editing.cannot_${direction}`)
  return applyChanges(layer, back)
}
