import type { Session, SqlValue } from '../../store/driver.js'
import type { Migration } from '../../store/migrations.js'
import { type Column, columnsOf, fromCell, quoted, selection, toCell } from './columns.js'
import type { Part, Row } from './format.js'

/** Its rows matter only for a moment, and only to the processes that are running. */
const TRANSIENT = 'Change'
const MOST_VALUES = 5000
const MOST_CHARACTERS = 2 ** 20

/** Leaves out whatever else an admin keeps in the same database. */
export async function ownTables(session: Session, migrations: Migration[]): Promise<string[]> {
  const isOurs = (table: string): boolean => migrations.some(({ sql }) => sql.includes(quoted(table)))
  return (await session.tables()).filter(isOurs)
}

export async function* dumpTables(session: Session, migrations: Migration[]): AsyncIterable<Part> {
  for (const table of await ownTables(session, migrations)) {
    if (table === TRANSIENT) continue
    const columns = await columnsOf(session, table)
    yield { table, columns: columns.map(({ name }) => name) }
    const sql = `SELECT ${columns.map((column) => selection(column, session.dialect))} FROM ${quoted(table)}`
    for await (const values of session.scan(sql, columns.some(({ kind }) => kind === 'bytes') ? 2 : 200)) {
      yield columns.map((column, index) => toCell(values[index], column))
    }
  }
}

export interface TableLoader {
  add(row: Row): Promise<void>
  /** Inserts the rows that still wait. */
  flush(): Promise<void>
}

export async function loadTable(session: Session, table: string, names: string[]): Promise<TableLoader> {
  const known = await columnsOf(session, table)
  const columns = names.map((name): Column => {
    const column = known.find((column) => column.name === name)
    if (!column) throw new Error(`The backup has the column ${table}.${name}, which this version does not know.`)
    return column
  })
  const tuple = `(${columns.map(() => '?')})`
  let values: SqlValue[] = []
  let characters = 0

  async function flush(): Promise<void> {
    if (values.length === 0) return
    const tuples = Array(values.length / columns.length).fill(tuple)
    const sql = `INSERT INTO ${quoted(table)} (${names.map(quoted)}) VALUES ${tuples}`
    await session.query(sql, values).catch((cause: Error) => {
      throw new Error(`The rows of ${table} could not be loaded: ${cause.message}`, { cause })
    })
    values = []
    characters = 0
  }

  return {
    flush,
    async add(row) {
      if (row.length !== columns.length) throw new Error(`A row of ${table} does not fit its columns.`)
      for (const [index, cell] of row.entries()) {
        values.push(fromCell(cell, columns[index] as Column, session.dialect))
        if (typeof cell === 'string') characters += cell.length
      }
      if (values.length >= MOST_VALUES || characters >= MOST_CHARACTERS) await flush()
    },
  }
}

/** Lets `load` insert rows in any order, and checks their references afterwards. */
export async function withReferencesDeferred(
  session: Session,
  tables: string[],
  load: () => Promise<void>,
): Promise<void> {
  if (session.checkReferences) return load().then(session.checkReferences)
  const keys = await session.query<{ table: string; name: string; definition: string }>(`
    SELECT relname AS table, conname AS name, pg_get_constraintdef(c.oid) AS definition
    FROM pg_constraint c JOIN pg_class t ON t.oid = conrelid WHERE contype = 'f' AND pg_table_is_visible(t.oid)`)
  const ours = keys.filter(({ table }) => tables.includes(table))
  for (const { table, name } of ours)
    await session.script(`ALTER TABLE ${quoted(table)} DROP CONSTRAINT ${quoted(name)}`)
  await load()
  for (const { table, name, definition } of ours) {
    await session.script(`ALTER TABLE ${quoted(table)} ADD CONSTRAINT ${quoted(name)} ${definition}`)
  }
  await advanceSequences(session, tables)
  // Without statistics the planner would take every table for empty, until the server gathers them by itself.
  await session.script(`ANALYZE ${tables.map(quoted)}`)
}

async function advanceSequences(session: Session, tables: string[]): Promise<void> {
  const counted = await session.query<{ table: string; name: string }>(`
    SELECT table_name AS table, column_name AS name FROM information_schema.columns
    WHERE table_schema = current_schema() AND column_default LIKE 'nextval(%'`)
  for (const { table, name } of counted.filter(({ table }) => tables.includes(table))) {
    const sql = `SELECT setval(pg_get_serial_sequence(?, ?), max(${quoted(name)})) FROM ${quoted(table)}`
    await session.query(sql, [quoted(table), name])
  }
}
