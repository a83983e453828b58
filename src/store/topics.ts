/** Names for the parts of the data. A cached value depends on topics, and a write touches them. */
export const topic = {
  site: 'site',
  /** The name, picture, visibility or existence of any user. */
  people: 'people',
  /** The same of any group. */
  groups: 'groups',
  /** A user's account, sign-ins and memberships. */
  user: (id: string): string => `user:${id}`,
  /** An owner's title and profile. */
  owner: (id: string): string => `owner:${id}`,
  members: (groupId: string): string => `members:${groupId}`,
  layer: (id: string): string => `layer:${id}`,
  events: (ownerId: string): string => `events:${ownerId}`,
  pages: (ownerId: string): string => `pages:${ownerId}`,
  activity: (ownerId: string): string => `activity:${ownerId}`,
  /** What widgets keep at an owner's place: for everyone, or for one user. */
  state: (ownerId: string, userId?: string | null): string => `state:${ownerId}:${userId ?? ''}`,
  fetched: (id: string): string => `fetched:${id}`,
} as const
