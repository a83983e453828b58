// Loaded ahead of a command, to kill -9 it just before its Nth rename of a file, or its Nth commit.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const [act, count] = String(process.env.DIE_AT).split(' ')
let left = Number(count)

if (act === 'rename') {
  dieWithin(fs, 'renameSync', () => true)
  syncBuiltinESMExports()
} else {
  const [{ default: Sqlite }, { default: pg }] = await Promise.all([import('better-sqlite3'), import('pg')])
  dieWithin(Sqlite.prototype, 'exec', (sql) => sql === 'COMMIT')
  dieWithin(pg.Client.prototype, 'query', (sql) => sql === 'COMMIT')
}

function dieWithin(owner, method, counts) {
  const original = owner[method]
  owner[method] = function (...args) {
    if (counts(args[0]) && --left === 0) process.kill(process.pid, 'SIGKILL')
    return original.apply(this, args)
  }
}
