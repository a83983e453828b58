import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

/** The folder that holds widgets/, layouts/, public/ and prisma/, in a checkout and in an installed package alike. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL('..', import.meta.url))

export const VERSION: string = createRequire(import.meta.url)('../package.json').version
