import type { Owner } from '../../accounts/owners.js'

const EVERYWHERE = ['events', 'events.ics']

/** The first parts of the app's own addresses below each kind of owner. A test holds them against the real routes. */
const RESERVED: Record<Owner['kind'], string[]> = {
  site: [
    ...EVERYWHERE,
    ...['admin', 'api', 'assets', 'dashboard', 'groups', 'people', 'settings', 'uploads', 'widgetables'],
    ...['login', 'logout', 'reset', 'setup', 'signup', 'healthz', 'metrics', 'workbench', 'catalog-changed'],
  ],
  group: [...EVERYWHERE, 'delete', 'join', 'leave', 'members', 'settings'],
  user: EVERYWHERE,
}

/** The app's own route that an address would stand in the way of, given the address's key. */
export function routeAt(kind: Owner['kind'], key: string): string | undefined {
  const [, first = '', second] = key.split('/')
  if (first === 'pages') return second === undefined ? '/pages' : second === '-' ? '/pages/-' : undefined
  return first === '' || RESERVED[kind].includes(first) ? `/${first}` : undefined
}
