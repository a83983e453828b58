import { spawn } from 'node:child_process'
import { copyFileSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { freePort } from '../../support/postgres.js'
import { drive } from './load.js'

const INSTALLED_DATABASE = '/var/lib/dbconfig-common/sqlite3/redmine/instances/default/redmine_default'
const RACKUP = fileURLToPath(new URL('./redmine.ru', import.meta.url))

/** Gives `work` a measure of Redmine's My page, where Debian's redmine, redmine-sqlite and puma are installed. */
export async function withRedmine(
  folder: string,
  work: (peer?: () => Promise<number>) => Promise<void>,
): Promise<void> {
  if (!existsSync(INSTALLED_DATABASE) || !existsSync('/usr/bin/puma')) return work()

  const database = join(folder, 'redmine.sqlite')
  copyFileSync(INSTALLED_DATABASE, database)
  const port = await freePort()
  const env = {
    ...process.env,
    RAILS_ENV: 'production',
    REDMINE_INSTANCE: 'default',
    DATABASE_URL: `sqlite3:${database}`,
  }
  const puma = spawn('puma', ['-q', '-b', `tcp://127.0.0.1:${port}`, RACKUP], {
    cwd: '/usr/share/redmine',
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  try {
    const url = `http://127.0.0.1:${port}`
    const secret = await signIn(url, () => puma.exitCode === null)
    const page = await (
      await fetch(`${url}/my/page`, { headers: { cookie: `Redmine=${secret}` }, redirect: 'manual' })
    ).text()
    if (page.match(/class="mypage-box"/g)?.length !== 6)
      throw new Error("Redmine's My page does not have its six blocks.")

    const secretsFile = join(folder, 'redmine-cookie.txt')
    writeFileSync(secretsFile, secret)
    await work(() =>
      drive({ url: `${url}/my/page`, secretsFile, cookie: 'Redmine', bytes: Buffer.byteLength(page), connections: 4 }),
    )
  } finally {
    puma.kill()
  }
}

async function signIn(url: string, isRunning: () => boolean): Promise<string> {
  const cookieOf = ({ headers }: Response) => /Redmine=([^;]+)/.exec(headers.get('set-cookie') ?? '')?.[1] ?? ''
  for (let tries = 0; tries < 240 && isRunning(); tries++) {
    const form = await fetch(`${url}/login`).catch(() => sleep(500))
    if (!form) continue
    const authenticity_token = /name="authenticity_token" value="([^"]+)"/.exec(await form.text())?.[1] ?? ''
    const body = new URLSearchParams({ username: 'bench', password: 'bench password', authenticity_token })
    return cookieOf(
      await fetch(`${url}/login`, {
        method: 'POST',
        body,
        headers: { cookie: `Redmine=${cookieOf(form)}` },
        redirect: 'manual',
      }),
    )
  }
  throw new Error('Redmine did not start.')
}
