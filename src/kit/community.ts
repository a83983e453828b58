import type { Avatar } from './avatar.js'

/** The site's own content. Every answer holds only what the viewer may see, and no list is longer than 100. */
export interface Community {
  /** Events that have not ended, soonest first. */
  events(query?: ListQuery & Reach & { starredOnly?: boolean }): Promise<Listing<CommunityEvent>>
  /** A group's members, the site's people, or a user alone. Newest first. `total` counts the hidden ones too. */
  members(query?: ListQuery): Promise<Listing<Member> & { total: Tally }>
  profile(): Promise<Profile>
  /** By title. `mine` is the viewer's groups, `all` the site's, and `owner` those of the user whose place this is. */
  groups(query?: ListQuery & { which?: 'mine' | 'all' | 'owner' }): Promise<Listing<GroupCard>>
  /** Who added, changed or removed what, latest first. */
  activity(query?: ListQuery & Reach): Promise<Listing<ActivityEntry>>
  /** Where a picture from `saveImage` is served. The thumbnail's longer side is at most 640 pixels. */
  image(id: string): { url: string; thumbnail: string }
  /** Whether the viewer is one of the owner's admins, who add its events and edit its profile. */
  manages: boolean
  /** The URL of one of the owner's pages, such as `/events` or `/settings`. */
  ownerUrl(path: string): string
}

export interface ListQuery {
  /** 10 unless given. */
  limit?: number
}

export interface Reach {
  /** Takes in the site and all the viewer's groups beside the owner, which makes the answer the viewer's own. */
  everywhere?: boolean
}

export interface Listing<Item> {
  items: Item[]
  /** Whether the limit left some out. */
  more: boolean
}

/** Counting stops at 1,000, so that it costs the same on any site. */
export interface Tally {
  count: number
  capped: boolean
}

/** The site, a group or a person. */
export interface Party {
  kind: 'site' | 'group' | 'user'
  name: string
  title: string
  url: string
  avatar: Avatar
}

export interface Member extends Party {
  admin: boolean
  summary: string
  joinedAt: Date
}

export interface Profile extends Party {
  summary: string
  location: string
  website: string
  visibility: 'public' | 'signed_in' | 'members'
  /** Null for the site. */
  createdAt: Date | null
}

export interface GroupCard extends Party {
  summary: string
  members: Tally
  joining: 'open' | 'request' | 'invitation'
  /** The viewer's tie to the group. */
  membership: 'admin' | 'member' | 'requested' | 'invited' | null
  /** Where a form posts to join, to ask or to accept, with an optional `back` URL. Null where the viewer cannot. */
  joinUrl: string | null
}

export interface CommunityEvent {
  id: string
  title: string
  url: string
  owner: Party
  /** Markdown. */
  description: string
  /** The beginning of the description, as plain text. */
  excerpt: string
  location: string
  starred: boolean
  visibility: 'public' | 'signed_in' | 'members'
  wholeDay: boolean
  /** ISO instants or, for whole days, the first and the last day as `YYYY-MM-DD`. */
  start: string
  end: string
  /** Whether it has begun and not ended. */
  ongoing: boolean
  /** The rest is in the viewer's language and time zone. `when` is the days and times in one phrase. */
  when: string
  /** The same without the day, for beside a date tile. An event of several days has its days instead. */
  hours: string
  /** Such as "tomorrow" or "in 3 days". */
  relative: string
  tile: { month: string; day: string; weekday: string }
}

export interface ActivityEntry {
  id: string
  /** Where it happened. */
  owner: Party
  /** Null for someone whom the viewer may not see, and for the command line. */
  actor: Party | null
  verb: 'added' | 'changed' | 'removed'
  subject: 'widget' | 'event' | 'page' | 'member'
  title: string
  /** Null once the subject is gone. */
  url: string | null
  /** Whether a member joined or left by themselves. */
  bySelf: boolean
  at: Date
}

/** Told of a document's tags and text in order. Names are in lower case, and entities are decoded. */
export interface HtmlVisitor {
  open(tag: string, attributes: ReadonlyMap<string, string>): void
  close(tag: string): void
  text(text: string): void
}
