import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import type { LaunchOptions } from 'playwright-core'
import { PACKAGE_ROOT } from '../../src/package-root.js'

const ARCHIVES = join(PACKAGE_ROOT, 'node_modules/@sparticuz/chromium/bin')
const UNPACKED = join(PACKAGE_ROOT, 'node_modules/.cache/chromium')
const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

/**
 * CHROMIUM if it is set. Else the headless one from npm where that runs, since it starts several times faster than a
 * whole browser and needs nothing from the system. Else the one on PATH.
 */
export function findChromium(): LaunchOptions {
  if (process.env.CHROMIUM) return { executablePath: process.env.CHROMIUM }
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    const folders = (process.env.PATH ?? '').split(delimiter)
    const executablePath = folders.flatMap((folder) => NAMES.map((name) => join(folder, name))).find(existsSync)
    return executablePath ? { executablePath } : { channel: 'chrome' }
  }

  if (!existsSync(UNPACKED)) unpack()
  const env = { FONTCONFIG_FILE: join(UNPACKED, 'fonts.conf'), ...process.env, LD_LIBRARY_PATH: join(UNPACKED, 'lib') }
  return { executablePath: join(UNPACKED, 'chromium'), env }
}

/** The package's own unpacking leaves out its libraries, and another test file could find it half done. */
function unpack(): void {
  mkdirSync(dirname(UNPACKED), { recursive: true })
  const draft = mkdtempSync(`${UNPACKED}-`)
  const inflated = (name: string): Buffer => brotliDecompressSync(readFileSync(join(ARCHIVES, `${name}.br`)))
  writeFileSync(join(draft, 'chromium'), inflated('chromium'), { mode: 0o755 })
  mkdirSync(join(draft, 'fonts'))
  for (const [name, folder] of Object.entries({ al2023: '.', swiftshader: '.', fonts: 'fonts' })) {
    execFileSync('tar', ['-xf', '-', '--no-same-owner'], { input: inflated(`${name}.tar`), cwd: join(draft, folder) })
  }

  const fonts = `<include ignore_missing="yes">/etc/fonts/fonts.conf</include><dir>${UNPACKED}/fonts</dir><cachedir>${UNPACKED}/fonts</cachedir>`
  writeFileSync(join(draft, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`)
  try {
    renameSync(draft, UNPACKED)
  } catch (error) {
    rmSync(draft, { recursive: true })
    if (!existsSync(UNPACKED)) throw error
  }
}
