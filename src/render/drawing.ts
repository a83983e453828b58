import type { Scope } from '../content/scope.js'
import { MINUTE_MS } from '../durations.js'
import type { Placement } from './placement.js'
import type { Scene } from './scene.js'

/** One run of a widget's code, and what that run turned out to depend on. */
export interface Drawing {
  scene: Scene
  placement: Placement
  scope: Scope
  /** Whether it read the viewer. */
  personal: boolean
  /** Whether it was told that some of its data is still on the way. */
  pending: boolean
}

export function drawingFor(scene: Scene, placement: Placement): Drawing {
  const scope = scopeFor(scene, placement, () => {
    drawing.personal = true
  })
  const drawing: Drawing = { scene, placement, scope, personal: false, pending: false }
  return drawing
}

export function scopeFor(
  scene: Scene,
  { owner, standing }: Pick<Scope, 'owner' | 'standing'>,
  onPersonal?: () => void,
): Scope {
  const { reader, locale, portal } = scene
  return {
    reader,
    owner,
    standing,
    locale,
    url: portal.url,
    now: new Date(endOfMinute(reader.now()) - MINUTE_MS),
    viewer() {
      onPersonal?.()
      return scene.viewer
    },
  }
}

export function endOfMinute(now: Date): number {
  return (Math.floor(now.getTime() / MINUTE_MS) + 1) * MINUTE_MS
}
