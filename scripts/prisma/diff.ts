import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import {
  bindMigrationAwareSqlAdapterFactory,
  type SqlMigrationAwareDriverAdapterFactory,
} from '@prisma/driver-adapter-utils'
import type { SchemaEngine } from '@prisma/schema-engine-wasm'
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg'
import { MIGRATIONS_TABLE } from '../../src/store/migrations.js'

// Node has WebAssembly, but its types come only with those of the browser.
declare const WebAssembly: {
  instantiate(bytes: Buffer, imports: object): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>
}

const engineClass = await loadEngine()

/** The SQL that takes the database behind `adapter` to `schema`; empty when it is there already. */
export async function diffToSchema(adapter: SqlMigrationAwareDriverAdapterFactory, schema: string): Promise<string> {
  const files = [{ path: 'schema.prisma', content: schema }]
  const engine = await engineClass.new(
    { datamodels: [['schema.prisma', schema]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(adapter),
  )
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: '.' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: {
      externalTables: [`${adapter.provider === 'postgres' ? 'public.' : ''}${MIGRATIONS_TABLE}`],
      externalEnums: [],
    },
  })
  return exitCode === 0 ? '' : `${stdout?.trim()}\n`
}

/** The package's own entry imports its .wasm file as a module, which Node 20 cannot do. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const folder = dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'))
  const bytes = readFileSync(join(folder, 'schema_engine_bg.wasm'))
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': bindings })
  // Where the engine reports a panic.
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } })
  const glue = bindings as unknown as { __wbg_set_wasm(exports: object): void; SchemaEngine: typeof SchemaEngine }
  glue.__wbg_set_wasm(instance.exports)
  instance.exports.__wbindgen_start()
  return glue.SchemaEngine
}
