import type { Prisma, Reader } from '../store/types.js'
import { requireSiteAdmin, visibleUsers } from './access.js'
import { type Card, userCard, WITH_PROFILE } from './cards.js'
import { matching, type Paged, pageOf, type Search, TAKE } from './paging.js'
import type { Viewer } from './viewer.js'

export const ACCOUNT_FILTERS = { all: {}, admins: { admin: true }, suspended: { suspendedAt: { not: null } } } as const

/** What only site admins see of a user. */
export interface Account extends Card {
  admin: boolean
  suspended: boolean
  createdAt: Date
}

export async function listPeople(reader: Reader, viewer: Viewer, search: Search): Promise<Paged<Card>> {
  return pageOf(await findUsers(reader, visibleUsers(viewer), search), (user) => user.searchName, userCard)
}

export async function listAccounts(
  reader: Reader,
  viewer: Viewer,
  search: Search,
  filter: keyof typeof ACCOUNT_FILTERS,
): Promise<Paged<Account>> {
  requireSiteAdmin(viewer)
  return pageOf(await findUsers(reader, ACCOUNT_FILTERS[filter], search), (user) => user.searchName, accountOf)
}

type Row = Prisma.UserGetPayload<{ include: typeof WITH_PROFILE }>

function findUsers(reader: Reader, where: Prisma.UserWhereInput, search: Search): Promise<Row[]> {
  return reader.db.user.findMany({
    where: { AND: [matching(search), where] },
    include: WITH_PROFILE,
    orderBy: { searchName: 'asc' },
    take: TAKE,
  })
}

function accountOf(user: Row): Account {
  return { ...userCard(user), admin: user.admin, suspended: user.suspendedAt !== null, createdAt: user.createdAt }
}
