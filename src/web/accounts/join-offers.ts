import type { Membership } from '../../accounts/membership-rows.js'
import type { Joining } from '../../accounts/owners.js'
import type { Translate } from '../../language/messages.js'

/** For each way of not quite being a member: the button that takes one in, and the one that takes one out. */
const ANSWERS = {
  invited: ['accept', 'decline'],
  requested: [null, 'withdraw'],
  imposed: ['stay', 'leave'],
  open: ['join', null],
  request: ['ask', null],
  invitation: [null, null],
} as const

type Situation = keyof typeof ANSWERS

/** Undefined for a member, who has nothing to answer. */
export function situationOf(
  membership: Pick<Membership, 'status' | 'imposed'> | undefined,
  joining: Joining = 'invitation',
): Situation | undefined {
  if (!membership) return joining
  if (membership.status !== 'active') return membership.status
  return membership.imposed ? 'imposed' : undefined
}

/** For the partial `group/answers`. */
export function describeOffer(
  t: Translate,
  { name, title }: { name: string; title: string },
  situation: Situation,
): object {
  const [yes, no] = ANSWERS[situation].map((answer) => answer && t(`group.join.${answer}`))
  const text = t(situation === 'invitation' ? 'group.problem.by_invitation' : `group.pending.${situation}`)
  return { name, title, text, yes, no }
}
