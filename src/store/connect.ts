import type { Database, Location, Observer, Session } from './driver.js'

// Each import is dynamic, so that only the driver in use is loaded.

export async function withSession<T>(location: Location, work: (session: Session) => Promise<T>): Promise<T> {
  const session = location.databaseUrl
    ? await (await import('./postgresql/session.js')).openSession(location.databaseUrl)
    : (await import('./sqlite/session.js')).openSession(location.folder)
  try {
    return await work(session)
  } finally {
    await session.close()
  }
}

export async function openDatabase(location: Location, observer: Observer): Promise<Database> {
  return location.databaseUrl
    ? (await import('./postgresql/database.js')).openPostgresql(location.databaseUrl, observer)
    : (await import('./sqlite/database.js')).openSqlite(location.folder, observer)
}
