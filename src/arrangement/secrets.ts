import { isDeepStrictEqual } from 'node:util'
import type { Options, WidgetRules } from './types.js'

/**
 * A secret as a layer stores it. It is in force only while the options that say where it is sent have the values that
 * it was given for, so no layer, copy, import or undo can send it anywhere else.
 */
export interface StoredSecret {
  sealed: string
  destination: Options
  /** A duplicate's secret does not follow when the duplicate's own address is changed. */
  copied?: true
}

/** Told by its shape, so that it stays secret when its definition is missing or has changed. */
export function isSecret(stored: unknown): stored is StoredSecret {
  return typeof stored === 'object' && stored !== null && 'sealed' in stored
}

export function destinationOf(sentTo: readonly string[], options: Options): Options {
  return Object.fromEntries(sentTo.map((name) => [name, options[name] ?? null]))
}

export function isSameDestination(sentTo: readonly string[], a: Options, b: Options): boolean {
  return isDeepStrictEqual(destinationOf(sentTo, a), destinationOf(sentTo, b))
}

/** Stored or resolved options, as they may leave the server. */
export function withoutSecrets(options: Options, definition: WidgetRules | undefined): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([name, value]) => !isSecret(value) && !definition?.options.get(name)?.sentTo),
  )
}
