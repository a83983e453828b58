import { answersOf, type Context, hasLapsed, mayVote, NO_VOTES, type Vote } from './ballot.js'

export async function describePoll(context: Context): Promise<object> {
  const { options, may, state, params, format, link, t } = context
  const answers = [...answersOf(options)]
  if (answers.length < 2) return { ready: false, answers: [] }

  const tally = (await state.shared()) ?? NO_VOTES
  const lapsed = hasLapsed(context)
  const closed = tally.closed || lapsed
  const voting = !closed && mayVote(context)
  const vote = voting ? await state.personal<Vote>() : undefined
  const mine = answers.find(([key]) => vote?.round === tally.round && vote.key === key)
  const revealed = may.edit || closed || options.results === 'always' || (options.results === 'voted' && Boolean(mine))

  const counts = new Map(tally.counts)
  const votes = answers.map(([key]) => counts.get(key) ?? 0)
  const total = votes.reduce((sum, count) => sum + count, 0)
  const resultOf = (count: number): object => ({
    votes: count,
    width: Math.round((100 * count) / (total || 1)),
    share: format.number(count / (total || 1), { style: 'percent' }),
    count: t('votes', { count }),
    winner: closed && count > 0 && count === Math.max(...votes),
  })

  return {
    ready: true,
    question: options.question,
    answers: answers.map(([key, text], index) => ({
      text,
      index,
      chosen: key === mine?.[0],
      result: revealed ? resultOf(votes[index] ?? 0) : null,
    })),
    total,
    turnout: t('votes', { count: total }),
    closed,
    lapsed,
    voting,
    voted: Boolean(mine),
    deadline: !closed && options.closes ? t('until', { date: format.date(options.closes) }) : null,
    concealed: revealed ? null : t(`concealed.${options.results}`),
    managing: may.edit && Boolean(params.manage),
    manage_url: link({ manage: 1 }),
    back_url: link(),
  }
}
