export type Size = 'small' | 'wide' | 'tall' | 'full'
export type Level = 'site' | 'group' | 'user'
export type RowKind = 'wide' | 'small-small' | 'tall-tall' | 'tall-smalls' | 'smalls-tall' | 'main'
export type Options = Record<string, unknown>

export interface Slot {
  name: string
  size: Size
}

export interface Row {
  kind: RowKind
  /** In reading order. */
  slots: Slot[]
}

export interface Layout {
  /** `custom` for one that was built by hand. */
  name: string
  rows: Row[]
}

/** Absolute: it never refers to another widget, so nobody else's edit can change what it means. */
export interface Position {
  slot: string
  rank: number
  key: string
}

/** Groups are matched by id, so that a new group with an old name inherits nothing. */
export type Audience = null | 'signed_in' | { groups: { id: string; name: string }[] }

export interface Widget {
  name: string
  position: Position
  folded: boolean
  options: Options
  locks: string[]
  audience: Audience
}

/** What a layer changed about a widget from below. A field that it left alone is absent. */
export interface Setting {
  position?: Position
  folded?: boolean
  hidden?: boolean
  options?: Options
  locks?: string[]
}

/** Whose layer it is. `partyId` is the id of the site, the group or the user. */
export interface Party {
  level: Level
  partyId: string
}

/** One party's contribution. Never mutated: an edit gives a new layer that shares what it left alone. */
export interface Layer extends Party {
  id: string
  /** Seen by nobody but its user. */
  personal: boolean
  /** A group's layer on the dashboard, which has a say only over its own widgets. */
  addsOnly: boolean
  revision: number
  layout: string | Row[] | null
  locks: string[]
  widgets: ReadonlyMap<string, Widget>
  settings: ReadonlyMap<string, Setting>
}

/** The layers under the top one, bottom first, and the top one, of which an arrangement speaks. */
export interface Stack {
  below: readonly Layer[]
  top: Layer
}

/** Who is looking. */
export interface Viewpoint {
  signedIn: boolean
  siteAdmin: boolean
  groupIds: ReadonlySet<string>
  /** `editor` sees all of the top layer's widgets, whatever their audience; `reader` cannot change that layer. */
  role: 'editor' | 'owner' | 'reader'
}

/** What the merge needs to know of the catalogue. */
export interface Rules {
  definitions: ReadonlyMap<string, WidgetRules>
  layouts: ReadonlyMap<string, Layout>
  /** The definition whose name this is most likely a slip for. */
  guess(name: string): string | undefined
}

export interface WidgetRules {
  sizes: readonly Size[]
  owners: readonly Level[]
  options: ReadonlyMap<string, OptionRules>
  /** The values that hold where no layer sets one. They may depend on what is set. */
  defaults(set: Options): Options
  /** Those of a layer's stored options that the definition accepts today, without secrets. */
  accepted(stored: Options): Options
  /** The values normalised, with `null` passing through. Throws a problem with the fields `options.NAME`. */
  parse(given: Options): Options
}

export interface OptionRules {
  personal: boolean
  adminOnly: boolean
  required: boolean
  /** Only on a secret: the options that say where it is sent. */
  sentTo?: readonly string[]
}

/** What the viewer may do with a widget in the top layer. */
export interface Abilities {
  move: boolean
  remove: boolean
  fold: boolean
  configure: boolean
  duplicate: boolean
  lock: boolean
  audience: boolean
}

export interface ArrangedWidget {
  id: string
  name: string
  /** Resolved. A secret stays sealed. */
  options: Options
  folded: boolean
  from: Level
  /** The owner of the layer that holds it. */
  partyId: string
  /** Whether the top layer holds it. */
  own: boolean
  /** The fields that the top layer's setting holds, in force or suspended. */
  changed: string[]
  /** Every lock on it, the top layer's too. */
  locks: string[]
  pinned: boolean
  audience: Audience
  may: Abilities
}

export interface Arrangement {
  revision: number
  /** Differs whenever any layer of the stack does. */
  version: string
  layout: Layout
  slots: (Slot & { widgets: ArrangedWidget[] })[]
  /** What the top layer closed. */
  hidden: ArrangedWidget[]
  /** The top layer's own locks. */
  locks: string[]
  /** Whether the top layer has a layout of its own. */
  ownLayout: boolean
  /** Who locked the layout, or everything, against the top layer. */
  lockedBy: { layout?: Party; all?: Party }
  may: { add: boolean; layout: boolean; lock: boolean }
}
