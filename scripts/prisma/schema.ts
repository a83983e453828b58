import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../../src/package-root.js'
import type { Dialect } from '../../src/store/types.js'

export const DIALECTS: readonly Dialect[] = ['sqlite', 'postgresql']

/** The one schema, which is written for SQLite, with the provider of `dialect`. */
export function schemaFor(dialect: Dialect): string {
  const source = readFileSync(join(PACKAGE_ROOT, 'prisma/schema.prisma'), 'utf8')
  return source.replace(/provider\s*=\s*"sqlite"/, `provider = "${dialect}"`)
}
