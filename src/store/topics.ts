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
  /** One shelf of what widgets keep. */
  state: (shelf: string): string => `state:${shelf}`,
  fetched: (id: string): string => `fetched:${id}`,
} as const
