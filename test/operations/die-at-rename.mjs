// Loaded ahead of a command, to kill -9 it just before its Nth rename of a file.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const { renameSync } = fs
let left = Number(process.env.DIE_AT_RENAME)

fs.renameSync = (from, to) => {
  if (--left === 0) process.kill(process.pid, 'SIGKILL')
  renameSync(from, to)
}
syncBuiltinESMExports()
