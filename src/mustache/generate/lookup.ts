import { LOOP_NAMES } from '../lookup.js'

/** How many of the innermost contexts generated code tries by itself, before it asks the runtime. */
const INLINE_CONTEXTS = 3

/**
 * Statements that leave a name's value in `value`, and what it was read from in `holder`.
 *
 * They settle only the common case: an object whose prototype is Object.prototype, and a key that Object.prototype
 * lacks at this moment. Once V8 knows the object's shape, those tests cost next to nothing.
 */
export function lookupCode(path: string[], level: number, site: string): string[] {
  if (path.length === 0) return [`holder = undefined; value = context${level};`]
  return path.flatMap((name, index) => {
    const key = JSON.stringify(name)
    return [index === 0 ? firstHolder(name, level, site) : laterHolder(key, site), `value = holder[${key}];`]
  })
}

/** Declares what `lookupCode` reads for one level of the context stack. */
export function contextCode(level: number, value: string): string {
  const context = `context${level}`
  return `const ${context} = ${value}, object${level} = ${isObject(context)} ? ${context} : NOTHING;`
}

function firstHolder(name: string, level: number, site: string): string {
  if (LOOP_NAMES.includes(name)) return `holder = loopHolder(run, ${site}, scope${level});`
  const key = JSON.stringify(name)
  let attempts = ''
  for (let at = level; at >= 0 && at > level - INLINE_CONTEXTS; at--) {
    attempts += `${key} in object${at} ? (prototypeOf(object${at}) === OBJECT ? object${at} : null) : `
  }
  return `holder = (${key} in OBJECT ? null : ${attempts}null) ?? findHolder(run, ${site}, scope${level}, ${key});`
}

function laterHolder(key: string, site: string): string {
  const plain = `${isObject('value')} && ${key} in value && prototypeOf(value) === OBJECT && !(${key} in OBJECT)`
  return `holder = ${plain} ? value : nextHolder(run, ${site}, value, holder, ${key});`
}

function isObject(variable: string): string {
  return `typeof ${variable} === "object" && ${variable} !== null`
}
