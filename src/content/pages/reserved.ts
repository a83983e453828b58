import type { Owner } from '../../accounts/owners.js'

const BESIDE_A_PROFILE = ['events']

/** The first parts of the app's own addresses below each kind of owner. A test holds them against the real routes. */
const RESERVED: Record<Owner['kind'], string[]> = {
  site: `admin api assets dashboard events favicon.ico groups healthz login logout metrics people robots.txt settings
    setup signup uploads widgetables`.split(/\s+/),
  group: [...BESIDE_A_PROFILE, 'join', 'leave', 'members', 'settings'],
  user: BESIDE_A_PROFILE,
}

/** The app's own route that an address would stand in the way of, given the address's key. */
export function routeAt(kind: Owner['kind'], key: string): string | undefined {
  const [, first = '', second] = key.split('/')
  if (first === 'pages') return second === undefined ? '/pages' : second === '-' ? '/pages/-' : undefined
  return first === '' || RESERVED[kind].includes(first) ? `/${first}` : undefined
}
