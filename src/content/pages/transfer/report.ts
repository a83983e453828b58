import type { Report } from './import.js'
import type { Note } from './plan.js'

const HEADINGS: Record<Note['kind'], string> = { skipped: 'Skipped', moved: 'Moved', warning: 'To check' }

export function describeReport({ kind, counts, notes }: Report): string {
  const ofKind = (wanted: string): Note[] => notes.filter((note) => note.kind === wanted)
  const sections = Object.entries(HEADINGS).flatMap(([wanted, heading]) => {
    const lines = ofKind(wanted).map(({ source, reason }) => `  ${source}: ${reason}`.replace(/\p{Cc}/gu, '?'))
    return lines.length > 0 ? [`${heading}:`, ...lines.sort(), ''] : []
  })
  const totals = {
    ...counts,
    moved: new Set(ofKind('moved').map(({ source }) => source)).size,
    skipped: ofKind('skipped').length,
  }
  const summary = Object.entries(totals).map(([what, count]) => `${count} ${what}`)
  return [...sections, `Imported from ${kind === 'jekyll' ? 'Jekyll' : kind}: ${summary.join(', ')}.`].join('\n')
}
