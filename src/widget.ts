import type { z } from 'zod'
import type { Controller } from './kit/controller.js'

export { z } from 'zod'
export type * from './kit/avatar.js'
export type * from './kit/client.js'
export type * from './kit/community.js'
export type * from './kit/controller.js'
export type * from './kit/formatters.js'
export type * from './kit/outside.js'
export type * from './kit/pages.js'

/**
 * Types a controller. Annotate the argument of `load` with `LoadContext<Options, State>`, and each action's `run`
 * gets the same options and state, and the output of its own `input`.
 */
export function defineWidget<
  Options = Record<string, unknown>,
  State = unknown,
  const Inputs extends Record<string, z.ZodType> = Record<string, z.ZodType>,
>(controller: Controller<Options, State, Inputs>): Controller<Options, State, Inputs> {
  return controller
}
