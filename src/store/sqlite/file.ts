import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { driverCode, type FaultKind } from '../faults.js'

export function databaseFile(folder: string): string {
  return join(folder, 'mullion.db')
}

/** Never opens a file that exists: closing it would release the locks of every connection in this process. */
export function createPrivately(file: string): void {
  try {
    writeFileSync(file, '', { flag: 'wx', mode: 0o600 })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
}

/** SQLite's own waiting would stop the event loop, so connections have none and wait here. */
export async function whenUnlocked<T>(act: () => T | Promise<T>, deadline: number): Promise<T> {
  for (let pause = 1; ; pause = Math.min(pause * 2, 16)) {
    try {
      return await act()
    } catch (error) {
      if (classify(error) !== 'locked' || performance.now() > deadline) throw error
      await sleep(pause * (0.5 + Math.random()))
    }
  }
}

const FAULTS: Record<string, FaultKind> = {
  BUSY: 'locked',
  PROTOCOL: 'locked',
  FULL: 'full',
  READONLY: 'read_only',
  IOERR: 'disk',
  CANTOPEN: 'disk',
  CORRUPT: 'damaged',
  NOTADB: 'damaged',
}

export function classify(error: unknown): FaultKind | undefined {
  const [family, primary = ''] = driverCode(error).split('_')
  return family === 'SQLITE' ? FAULTS[primary] : undefined
}
