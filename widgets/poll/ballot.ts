import type { ActionContext, LoadContext } from 'mullion/widget'

export interface Options {
  question: string
  answers: string[]
  closes: string | null
  voters: 'members' | 'signed_in'
  results: 'always' | 'voted' | 'closed'
}

export interface Tally {
  /** Starting again begins a new round, in which no earlier vote counts. */
  round: number
  closed: boolean
  counts: [key: string, votes: number][]
}

export interface Vote {
  round: number
  key: string | null
}

export type Context = LoadContext<Options, Tally>
export type Acting = ActionContext<Options, Tally>

export const NO_VOTES: Tally = { round: 1, closed: false, counts: [] }

/** A vote is kept under its answer's words, so that it never counts for words that the voter did not choose. */
export function keyOf(answer: string): string {
  return answer.normalize().replace(/\s+/g, ' ').trim().toLowerCase()
}

export function answersOf({ answers }: Options): Map<string, string> {
  return new Map(answers.map((answer) => [keyOf(answer), answer] as const).filter(([key]) => key))
}

export function mayVote({ options, may }: Context): boolean {
  return options.voters === 'members' ? may.member : may.signedIn
}

export function hasLapsed({ options, now, site }: Context): boolean {
  return Boolean(options.closes && now.toLocaleDateString('sv', { timeZone: site.timeZone }) > options.closes)
}

/** Replaces a person's vote with one for `key`, or with none. */
export function recount(tally: Tally, earlier: Vote | undefined, key: string | null): [Tally, Vote] {
  const counts = new Map(tally.counts)
  if (earlier?.key && earlier.round === tally.round) counts.set(earlier.key, (counts.get(earlier.key) ?? 0) - 1)
  if (key) counts.set(key, (counts.get(key) ?? 0) + 1)
  return [
    { ...tally, counts: [...counts].filter(([, votes]) => votes > 0) },
    { round: tally.round, key },
  ]
}
