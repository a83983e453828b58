import type { Viewer } from '../accounts/viewer.js'
import { diff } from '../arrangement/changes.js'
import type { Catalog } from '../catalog/types.js'
import type { Reader } from '../store/types.js'
import { type Count, count, whoIsReached } from './counts/count.js'
import { type Possible, possibleEffects } from './counts/effects.js'
import { type OpenLayer, openLayer } from './open-layer.js'
import type { Target, Widgetable } from './widgetables.js'
import { listOf, mention, type Speaker, wordingFor } from './words.js'

export interface Impact {
  /** People or, on the default of group profiles, groups. */
  reach: number
  effects: (Omit<Possible, 'question'> & { count: number })[]
  /** The reach, then each effect, as sentences. */
  lines: string[]
}

const NOBODY: Count = { people: 0, groups: 0 }

/** What publishing the viewer's draft would mean for others, counted from their layers. It never says who. */
export async function draftImpact(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
  speaker: Speaker,
): Promise<Impact> {
  const open = await openLayer(reader, catalog, viewer, widgetable, { ...target, draft: true })
  const possible = possibleEffects(open)
  const questions = [whoIsReached(open), ...possible.map(({ question }) => question)]
  const [reached = NOBODY, ...counts] = await count(reader, questions)
  const wording = await wordingFor(reader, open, diff(open.published, open.top), speaker)

  const reach = reached.people + reached.groups
  const impact: Impact = { reach, effects: [], lines: [speaker.t(`editing.reach.${reachOf(open)}`, { count: reach })] }
  for (const [index, { kind, id }] of possible.entries()) {
    const counted = counts[index] ?? NOBODY
    const total = counted.people + counted.groups
    if (total === 0 && kind !== 'audience') continue
    const values = { count: total, who: who(counted, speaker), widget: mention(wording, id ?? '') }
    impact.effects.push({ kind, id, count: total })
    impact.lines.push(speaker.t(`editing.effect.${kind}`, values))
  }
  return impact
}

function reachOf({ seat, widgetable: { kind } }: OpenLayer): string {
  if (kind === 'home' || kind === 'dashboard') return 'people'
  return seat.level === 'site' ? `${kind}_profiles` : 'members'
}

function who({ people, groups }: Count, speaker: Speaker): string {
  const parts = groups > 0 ? [speaker.t('editing.groups', { count: groups })] : []
  if (people > 0 || groups === 0) parts.push(speaker.t('editing.people', { count: people }))
  return listOf(speaker, parts)
}
