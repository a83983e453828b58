import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { PACKAGE_ROOT } from '../../src/package-root.js'

const SQLITE = 'node_modules/better-sqlite3'
const BINDING = `${SQLITE}/build/Release/better_sqlite3.node`

/** better-sqlite3 takes minutes to compile, so no install script runs, and the checkout lends its compiled binding. */
export function installTarball(project: string): void {
  npm(PACKAGE_ROOT, 'pack', '--pack-destination', project)
  const tarball = readdirSync(project).find((name) => name.endsWith('.tgz'))
  const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, SQLITE, 'package.json'), 'utf8'))
  install(project, '--ignore-scripts', `./${tarball}`, `better-sqlite3@${version}`)
  cpSync(join(PACKAGE_ROOT, BINDING), join(project, BINDING))
  console.log(`Installed ${tarball} with --ignore-scripts, and copied the checkout's better-sqlite3 binding into it.`)
}

/** With every script, as an admin would. */
export function installFromGit(project: string): void {
  install(project, `git+${pathToFileURL(PACKAGE_ROOT).href.replace(/\/$/, '')}`)
  console.log('Installed the last commit from its git URL.')
}

function install(project: string, ...args: string[]): void {
  writeFileSync(join(project, 'package.json'), JSON.stringify({ name: 'site', private: true, type: 'module' }))
  npm(project, 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args)
}

function npm(cwd: string, ...args: string[]): void {
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] })
}
