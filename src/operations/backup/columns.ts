// How each type of column is carried between the two databases, which store them differently.
import type { Session, SqlValue } from '../../store/driver.js'
import type { Dialect } from '../../store/types.js'
import type { Cell } from './format.js'

type Kind = 'boolean' | 'time' | 'json' | 'bytes' | 'big' | 'plain'

export interface Column {
  name: string
  kind: Kind
}

const KINDS: [RegExp, Kind][] = [
  [/^bool/i, 'boolean'],
  [/^(datetime|timestamp)/i, 'time'],
  [/^json/i, 'json'],
  [/^(blob|bytea)/i, 'bytes'],
  [/^(bigint|decimal|numeric)/i, 'big'],
]

const COLUMNS: Record<Dialect, string> = {
  sqlite: 'SELECT name, type FROM pragma_table_info(?) ORDER BY name',
  postgresql: `SELECT column_name AS name, data_type AS type FROM information_schema.columns
    WHERE table_schema = current_schema() AND table_name = ? AND is_generated = 'NEVER'
    ORDER BY column_name COLLATE "C"`,
}

export async function columnsOf(session: Session, table: string): Promise<Column[]> {
  const columns = await session.query<{ name: string; type: string }>(COLUMNS[session.dialect], [table])
  return columns.map(({ name, type }) => ({ name, kind: KINDS.find(([names]) => names.test(type))?.[1] ?? 'plain' }))
}

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

/** JSON stays text, so that its `null` differs from SQL's. The driver would read PostgreSQL's times as local ones. */
export function selection({ name, kind }: Column, dialect: Dialect): string {
  if (kind === 'json' || kind === 'big') return `CAST(${quoted(name)} AS TEXT)`
  if (kind === 'time' && dialect === 'postgresql') return `(extract(epoch FROM ${quoted(name)}) * 1000)::float8`
  return quoted(name)
}

export function toCell(value: unknown, { kind }: Column): Cell {
  if (value === null) return null
  if (kind === 'boolean') return Boolean(value)
  if (kind === 'time') return new Date(value as string | number).toISOString()
  if (kind === 'bytes') return (value as Buffer).toString('base64')
  return value as Cell
}

export function fromCell(cell: Cell, { kind }: Column, dialect: Dialect): SqlValue {
  if (typeof cell === 'boolean') return Number(cell)
  if (typeof cell !== 'string') return cell
  if (kind === 'bytes') return Buffer.from(cell, 'base64')
  // SQLite compares times as text, so they must be spelled as Prisma spells them.
  if (kind === 'time') return cell.replace('Z', '+00:00')
  if (dialect === 'sqlite') return cell
  return kind === 'json' ? cell.replace(JSON_ESCAPE, storableEscape) : cell.replaceAll('\0', '\ufffd')
}

// PostgreSQL can store neither NUL nor half a surrogate pair, the only characters from U+D800 that JSON.stringify escapes.
const JSON_ESCAPE = /\\(?:u0000|ud[89a-f][0-9a-f]{2}|\\)/g

function storableEscape(sequence: string): string {
  return sequence === '\\\\' ? sequence : '\\ufffd'
}
