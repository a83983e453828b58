/** Every built-in prototype owns one of these, and a plain object that serves as a prototype seldom does. */
const PROTOTYPE_MARKS = ['constructor', 'next', Symbol.iterator, Symbol.asyncIterator]
/** Bound functions print as native code too, but without a name. */
const NATIVE_CODE = /^function [^(]+\(\) \{ \[native code\] \}$/
const verdicts = new WeakMap<object, boolean>()

/** Whether a template may read `key` from `object`. It runs no getter. */
export function isVisible(object: object, key: string): boolean {
  if (!(key in object)) return false
  if (Object.hasOwn(object, key)) return true
  const prototype = prototypeWith(object, key)
  // A name that is there although nothing owns it comes from a Proxy's `has`.
  return prototype === null || (key !== 'constructor' && !isBuiltIn(prototype))
}

/** Whether `key` is declared in a class, as opposed to a function that the data holds. */
export function isMethod(object: unknown, key: string): boolean {
  if (typeof object !== 'object' || object === null || Object.hasOwn(object, key)) return false
  const prototype = prototypeWith(object, key)
  return prototype !== null && Object.hasOwn(prototype, 'constructor')
}

export function* visibleNames(value: unknown): Generator<string> {
  if (typeof value === 'string' || Array.isArray(value)) yield 'length'
  else if (typeof value === 'object' && !ArrayBuffer.isView(value)) {
    for (let level = value; level !== null && !isBuiltIn(level); level = Object.getPrototypeOf(level)) {
      yield* Object.getOwnPropertyNames(level).filter((key) => key !== 'constructor')
    }
  }
}

function prototypeWith(object: object, key: string): object | null {
  let prototype = Object.getPrototypeOf(object)
  while (prototype !== null && !Object.hasOwn(prototype, key)) prototype = Object.getPrototypeOf(prototype)
  return prototype
}

/** Judges by content, not from a list, so that it also knows iterators, other realms and future built-ins. */
function isBuiltIn(prototype: object): boolean {
  let verdict = verdicts.get(prototype)
  if (verdict === undefined) {
    if (!PROTOTYPE_MARKS.some((key) => Object.hasOwn(prototype, key))) return false
    verdict = Reflect.ownKeys(prototype).some((key) => holdsBuiltInFunction(prototype, key))
    verdicts.set(prototype, verdict)
  }
  return verdict
}

function holdsBuiltInFunction(prototype: object, key: string | symbol): boolean {
  const { value, enumerable } = Object.getOwnPropertyDescriptor(prototype, key) ?? {}
  if (enumerable || typeof value !== 'function') return false
  return NATIVE_CODE.test(Function.prototype.toString.call(value)) || (key === 'constructor' && isPlatformClass(value))
}

/** Node writes some of its globals, such as Buffer and URL, in JavaScript. A global that a program assigns is enumerable. */
function isPlatformClass(type: { name: string }): boolean {
  const global = Object.getOwnPropertyDescriptor(globalThis, type.name)
  return global?.enumerable === false && Reflect.get(globalThis, type.name) === type
}
