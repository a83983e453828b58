import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { listInvitations } from '../../accounts/invitations.js'
import type { Link } from '../../accounts/links.js'
import { searchSchema } from '../../accounts/paging.js'
import { ACCOUNT_FILTERS, type Account, listAccounts } from '../../accounts/people-lists.js'
import type { Portal } from '../../render/portal.js'
import type { Urls } from '../../urls.js'
import { describeFields, type FormState } from '../forms.js'
import { describeCard, describeList } from './lists.js'

export const USERS_PATH = '/admin/users'

const FILTERS = Object.keys(ACCOUNT_FILTERS) as (keyof typeof ACCOUNT_FILTERS)[]

export const usersQuery = searchSchema.extend({ show: z.enum(FILTERS).optional() })

interface Extras {
  query?: z.output<typeof usersQuery>
  state?: FormState
  /** A link that was just made, and can be shown only now. */
  made?: Link & { heading: string }
}

export async function showUsers(
  request: FastifyRequest,
  reply: FastifyReply,
  { store, url }: Portal,
  { query = {}, state = {}, made }: Extras,
): Promise<unknown> {
  const { t, viewer, locale, site } = request
  const { show = 'all', q } = query
  const page = await listAccounts(store, viewer, query, show)
  const invitations = await listInvitations(store, viewer)
  if (made) reply.header('cache-control', 'no-store')
  return reply.page('admin/users', {
    title: t('admin.users.title'),
    scripts: made ? ['copy.js'] : [],
    problem: state.problem,
    secret: made && {
      heading: made.heading,
      value: url.absolute(made.path),
      hint: t('admin.link_once', { date: locale.format.dateTime(made.expiresAt) }),
    },
    tabsLabel: t('admin.users.filter'),
    tabs: FILTERS.map((filter) => ({
      href: url(USERS_PATH, { show: filter !== 'all' && filter, q }),
      label: t(`admin.users.${filter}`),
      current: filter === show,
    })),
    list: describeList(url, USERS_PATH, query, page),
    back: url(USERS_PATH, query),
    accounts: page.items.map((account) => describeAccount(request, url, account)),
    signUpOff: site.signUp === 'off',
    fields: describeFields([{ name: 'note', label: t('admin.invitations.note'), maxLength: 200 }], state),
    invitations: invitations.map(({ id, note, expiresAt }) => ({
      id,
      note: note || t('admin.invitations.unnamed'),
      until: t('admin.invitations.until', { date: locale.format.date(expiresAt) }),
    })),
  })
}

function describeAccount({ t, locale }: FastifyRequest, url: Urls, account: Account): object {
  const { name, title, admin, suspended, createdAt } = account
  const joined = t('admin.users.joined', { date: locale.format.date(createdAt) })
  const actions = t('group.members.actions', { name: title })
  return { ...describeCard(url, account, [`@${name}`, joined]), admin, suspended, actions }
}
