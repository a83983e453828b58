// Brings a checkout to where it can run. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'

if (isStale('node_modules/.package-lock.json', 'package-lock.json')) {
  console.log('Installing dependencies. The first time, this can take a few minutes.')
  npm('ci --include=dev --no-audit --no-fund --loglevel=error')
}
if (isStale('src/store/generated', 'prisma/schema.prisma')) npm('run --silent generate')
npm('run --silent build')

/** @type {(made: string, source: string) => boolean} */
function isStale(made, source) {
  return (statSync(made, { throwIfNoEntry: false })?.mtimeMs ?? 0) < statSync(source).mtimeMs
}

/** @type {(command: string) => void} */
function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}
