import { include, override } from './include.js'
import { callSection, Expansion, isEmpty, repeatText, textOf } from './lambdas.js'
import { findHolder, loopHolder, NOTHING, nextHolder } from './lookup.js'
import { spend, tooLong } from './run.js'

/** All that generated code refers to, besides its own tags and the escaper. */
export const RUNTIME = {
  OBJECT: Object.prototype,
  NO_ITEMS: [],
  NOTHING,
  prototypeOf: Object.getPrototypeOf,
  hasOwn: Object.hasOwn,
  isList: Array.isArray,
  findHolder,
  nextHolder,
  loopHolder,
  textOf,
  callSection,
  repeatText,
  isEmpty,
  Expansion,
  include,
  override,
  spend,
  tooLong,
}
