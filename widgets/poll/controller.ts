import { defineWidget, z } from 'mullion/widget'
import {
  type Acting,
  answersOf,
  type Context,
  hasLapsed,
  keyOf,
  mayVote,
  NO_VOTES,
  recount,
  type Tally,
  type Vote,
} from './ballot.js'
import { describePoll } from './view.js'

export default defineWidget({
  load: (context: Context) => describePoll(context),

  actions: {
    vote: {
      permission: 'view',
      input: z.object({ answer: z.string().trim().min(1).max(1000) }),
      run: (context, { answer }) => cast(context, keyOf(answer)),
    },
    withdraw: { permission: 'view', input: z.object({}), run: (context) => cast(context, null) },
    close: { permission: 'edit', input: z.object({}), run: (context) => manage(context, () => ({ closed: true })) },
    reopen: { permission: 'edit', input: z.object({}), run: (context) => manage(context, () => ({ closed: false })) },
    reset: {
      permission: 'edit',
      input: z.object({}),
      run: (context) => manage(context, ({ round }) => ({ ...NO_VOTES, round: round + 1 })),
    },
  },
})

async function cast(context: Acting, key: string | null): Promise<void> {
  const { options, state, refuse, t } = context
  if (!mayVote(context)) context.deny()
  if (key !== null && !answersOf(options).has(key)) refuse(t('no_answer'), 'answer')
  await state.updateBoth<Vote>((tally = NO_VOTES, earlier) => {
    if (tally.closed || hasLapsed(context)) refuse(t('too_late'))
    return recount(tally, earlier, key)
  })
}

async function manage(
  { state }: Acting,
  change: (tally: Tally) => Partial<Tally>,
): Promise<{ params: Record<string, string> }> {
  await state.updateShared((tally = NO_VOTES) => ({ ...tally, ...change(tally) }))
  return { params: {} }
}
