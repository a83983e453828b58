import { createUser } from '../../src/accounts/users.js'
import { findViewer, type Viewer } from '../../src/accounts/viewer.js'
import { Problem } from '../../src/problem.js'
import type { Store } from '../../src/store/types.js'

export interface Person {
  id: string
  name: string
  /** Read anew at each call, as a request would. */
  viewer(): Promise<Viewer>
}

/** Without a password, unless one is given: hashing is the slow part of making a user. */
export async function addPerson(
  store: Store,
  name: string,
  more: { admin?: boolean; password?: string } = {},
): Promise<Person> {
  const { id } = await createUser(store, { username: name, ...more })
  return { id, name, viewer: () => findViewer(store, id) }
}

/** For each of the calls, made at once: `done`, or the key of its refusal. Sorted. */
export async function outcomesOf(calls: Promise<unknown>[]): Promise<string[]> {
  const refusal = (error: unknown): string => (error instanceof Problem ? error.phrase.key : String(error))
  return (await Promise.all(calls.map((call) => call.then(() => 'done', refusal)))).sort()
}
