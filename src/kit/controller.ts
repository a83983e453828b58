import type { z } from 'zod'
import type { Community, HtmlVisitor } from './community.js'
import type { Formatters } from './formatters.js'
import type { Outside } from './outside.js'
import type { Pages } from './pages.js'

export type Size = 'small' | 'wide' | 'tall' | 'full'

export interface Controller<
  Options = Record<string, unknown>,
  State = unknown,
  Inputs extends Record<string, z.ZodType> = Record<string, z.ZodType>,
> {
  /** Gives the partial its data. */
  load?(context: LoadContext<Options, State>): object | Promise<object>
  actions?: { [Name in keyof Inputs]: Action<NoInfer<Options>, NoInfer<State>, Inputs[Name]> }
}

/**
 * What `load` returns is drawn once and shared by all viewers of the same standing, language and time zone, until
 * something it read changes or the minute ends. Reading `viewer` or personal state makes it that viewer's own.
 */
export interface LoadContext<Options = Record<string, unknown>, State = unknown> extends Outside {
  id: string
  /** Secrets are readable here, and nowhere else. */
  options: Options
  size: Size
  owner: WidgetOwner
  /** Null for a visitor. */
  readonly viewer: WidgetViewer | null
  /** Which actions the viewer may run, by their `permission`. Partials see it as `may`. */
  may: Record<Permission, boolean> & { signedIn: boolean }
  /** From a link back to the widget. */
  params: Record<string, string>
  /** Whether a link back to the widget, or the data API, asked for this. */
  linked: boolean
  /** A link back to this widget. Put it in `<a href="…" data-redraw>`. */
  link(params?: Record<string, string | number | undefined>): string
  /** The URL of a path on this site, such as `/groups`. */
  url(path: string, query?: Record<string, string | number | undefined>): string
  /** The start of the current minute. */
  now: Date
  site: { name: string; timeZone: string; embedHosts: readonly string[] }
  /** The other widgets of this kind on the viewer's page. Reading them makes the drawing the viewer's own. */
  siblings(): Promise<Sibling[]>
  /** Already filtered by what the viewer may see. */
  content: Community & { pages: Pages }
  state: StateReader<State>
  format: Formatters
  /** A message from the widget's own messages/ folder. */
  t(key: string, values?: Record<string, string | number>): string
  /** Sanitised HTML. */
  markdown(text: string): string
  /** Draws a Mustache template that a person typed, under tight limits, as sanitised HTML. */
  template(source: string, data: unknown): string
  /** A link as people type it, made whole: `example.org` gives `https://example.org/`. Only http, https and mailto. */
  address(typed: string): string | undefined
}

export interface Sibling extends Pick<LoadContext, 'id' | 'options' | 'owner' | 'may'> {
  title: string
}

export interface WidgetOwner {
  kind: 'site' | 'group' | 'user'
  name: string
  title: string
  url: string
}

export interface WidgetViewer {
  id: string
  username: string
  name: string
  admin: boolean
  url: string
}

export interface StateReader<State> {
  /** One value for all who see this widget at this owner's place. Never change it in place. */
  shared(): Promise<State | undefined>
  /** The viewer's own value. A visitor has none. */
  personal<Personal = State>(): Promise<Personal | undefined>
}

/** Simultaneous updates run one after another, each on the last one's result. Throwing in `change` stores nothing. */
export interface StateWriter<State> extends StateReader<State> {
  updateShared(change: (current: State | undefined) => State): Promise<State>
  updatePersonal<Personal = State>(change: (current: Personal | undefined) => Personal): Promise<Personal>
  /** Changes the two together, such as a tally and one's own vote. */
  updateBoth<Personal>(
    change: (shared: State | undefined, personal: Personal | undefined) => [State, Personal],
  ): Promise<void>
}

/**
 * `view`: whoever sees the widget. `member`: the owner's members, which on the site is anyone signed in. `edit`: the
 * owner's admins, and the person whose own layer holds the widget.
 */
export type Permission = 'view' | 'member' | 'edit'

/** Called by `<form method="post" action="{{actions.NAME}}">`, or through the API. */
export interface Action<Options = Record<string, unknown>, State = unknown, Input extends z.ZodType = z.ZodType> {
  permission: Permission
  /** A form's fields arrive as text, and a file as a `File`. */
  input: Input
  run(context: ActionContext<Options, State>, input: z.output<Input>): ActionResult | Promise<ActionResult>
}

/** `notice` is shown to the person. `params` are those the widget is redrawn with. The API answers with it all. */
// biome-ignore lint/suspicious/noConfusingVoidType: an action need not return anything
export type ActionResult = void | { notice?: string; params?: Record<string, string>; [key: string]: unknown }

export interface ActionContext<Options = Record<string, unknown>, State = unknown> extends LoadContext<Options, State> {
  state: StateWriter<State>
  /** Ends the action with a message for the person. The partial then sees `form.error`, `form.errors` and `form.values`. */
  refuse(message: string, field?: string): never
  /** Ends the action as one that the viewer may not run, for a rule that `permission` cannot state. */
  deny(): never
  /** Runs an action of another widget on the page, with the same checks as if the viewer had asked for it. */
  act(id: string, name: string, input: Record<string, unknown>): Promise<ActionResult>
  newId(): string
  /** The text of an uploaded file, in whatever encoding it was saved. */
  readText(file: File, declaredEncoding?: string): Promise<string>
  /** Reads HTML as it is written, however malformed, without building a tree. */
  walkHtml(html: string, visitor: HtmlVisitor): void
  /** Checks, turns, strips and stores a picture that only those who see this widget can fetch. */
  saveImage(file: File): Promise<{ id: string; width: number; height: number }>
}
