// Installs Mullion outside the checkout, from `npm pack` or with --git from the last commit, and uses it there.
import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installFromGit, installTarball } from './package/install.js'
import { doMainJob } from './package/main-job.js'
import { checkExports } from './package/typed-exports.js'

const project = mkdtempSync(join(tmpdir(), 'mullion-package-'))
try {
  if (process.argv.includes('--git')) installFromGit(project)
  else installTarball(project)

  const installed = stampsIn(join(project, 'node_modules'))
  await doMainJob(project)
  console.log("`npx mullion serve` did the main job, with a TypeScript widget of the site's own.")
  checkExports(project)
  console.log('mullion/widget and mullion/mustache resolve, with their types.')
  const written = [...stampsIn(join(project, 'node_modules'))].filter((stamp) => !installed.has(stamp))
  assert.deepEqual(written, [], 'Something was written inside node_modules.')
  console.log('Nothing was written inside node_modules.')
} finally {
  rmSync(project, { recursive: true, force: true })
}

/** Folders too, since a file that came and went leaves its mark only there. */
function stampsIn(folder: string): Set<string> {
  const paths = ['.', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })]
  return new Set(paths.map((path) => `${path} ${statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs}`))
}
