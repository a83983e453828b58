import type { Audience } from '../roles.js'

/** A request, who gets it done, and its body. `DOORS` is anyone, even on a site that is for signed-in users only. */
export type Row = [request: string, who: Audience | 'DOORS', body?: object]

export function only(who: Audience, requests: [request: string, body?: object][]): Row[] {
  return requests.map(([request, body]) => [request, who, body])
}
