import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import type { LaunchOptions } from 'playwright-core'
import { cachedFolder, installedProgram, standIn } from './programs.js'

/** The headless shell comes first, since it starts faster than a whole browser. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']

/** CHROMIUM if it is set, else the one on PATH, else one from npm on Linux and the installed Chrome elsewhere. */
export function findChromium(): LaunchOptions {
  const executablePath = process.env.CHROMIUM || installedProgram(NAMES)
  if (executablePath) return { executablePath }
  if (process.platform !== 'linux' || process.arch !== 'x64') return { channel: 'chrome' }

  const folder = cachedFolder('chromium', unpack)
  const env = { FONTCONFIG_FILE: join(folder, 'fonts.conf'), ...process.env, LD_LIBRARY_PATH: join(folder, 'lib') }
  return { executablePath: join(folder, 'chromium'), env }
}

/** The package's own unpacking leaves out its libraries. */
function unpack(draft: string, final: string): void {
  const archives = join(standIn('@sparticuz/chromium', '147.0.0'), 'bin')
  const inflated = (name: string): Buffer => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)))
  writeFileSync(join(draft, 'chromium'), inflated('chromium'), { mode: 0o755 })
  mkdirSync(join(draft, 'fonts'))
  for (const [name, folder] of Object.entries({ al2023: '.', swiftshader: '.', fonts: 'fonts' })) {
    execFileSync('tar', ['-xf', '-', '--no-same-owner'], { input: inflated(`${name}.tar`), cwd: join(draft, folder) })
  }

  const fonts = `<include ignore_missing="yes">/etc/fonts/fonts.conf</include><dir>${final}/fonts</dir><cachedir>${final}/fonts</cachedir>`
  writeFileSync(join(draft, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`)
}
