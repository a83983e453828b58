import { topic } from '../store/topics.js'
import type { Reader } from '../store/types.js'

export const THEMES = ['system', 'light', 'dark'] as const
export const ROLES = ['admin', 'member'] as const
export type Role = (typeof ROLES)[number]

export interface User {
  id: string
  username: string
  displayName: string
  admin: boolean
  language: string | null
  timeZone: string | null
  theme: (typeof THEMES)[number]
  pictureId: string | null
}

interface ViewerGroup {
  id: string
  name: string
  title: string
  role: Role
}

/** Whoever is asking. */
export interface Viewer {
  user: User | null
  /** Active memberships, ordered by the group's name. */
  groups: readonly ViewerGroup[]
  /** Memberships that wait for an answer, by the group's id. */
  pending?: Readonly<Record<string, 'requested' | 'invited'>>
  operator?: true
}

export const VISITOR: Viewer = { user: null, groups: [] }

/** The command line, which may do anything and is nobody. */
export const OPERATOR: Viewer = { user: null, groups: [], operator: true }

/** A user as a viewer; a visitor if they are suspended or gone. */
export function findViewer(reader: Reader, userId: string): Promise<Viewer> {
  return reader.cached(`viewer:${userId}`, (inner) => loadViewer(inner, userId))
}

type Row = User & {
  groupId: string | null
  name: string
  title: string
  role: Role
  status: 'active' | 'requested' | 'invited'
}

/** Reads the viewer for a caller that caches it under a key of its own. One query, where Prisma would make five. */
export async function loadViewer(reader: Reader, userId: string): Promise<Viewer> {
  reader.on(topic.user(userId))
  const rows = await reader.db.$queryRaw<Row[]>`
    SELECT u."id", u."username", u."displayName", u."admin", u."language", u."timeZone", u."theme", p."pictureId",
           m."groupId", m."role", m."status", g."name", g."title"
    FROM "User" u
    LEFT JOIN "Profile" p ON p."ownerId" = u."id"
    LEFT JOIN "Membership" m ON m."userId" = u."id"
    LEFT JOIN "Group" g ON g."id" = m."groupId"
    WHERE u."id" = ${userId} AND u."suspendedAt" IS NULL`
  if (!rows[0]) return VISITOR

  const { id, username, displayName, admin, language, timeZone, theme, pictureId } = rows[0]
  const groups: ViewerGroup[] = []
  const pending: Record<string, 'requested' | 'invited'> = {}
  for (const { groupId, name, title, role, status } of rows.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (!groupId) continue
    reader.on(topic.owner(groupId))
    if (status === 'active') groups.push({ id: groupId, name, title, role })
    else pending[groupId] = status
  }
  const user = { id, username, displayName, admin: Boolean(admin), language, timeZone, theme, pictureId }
  return { user, groups, pending }
}
