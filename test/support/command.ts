import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../../src/package-root.js'
import { createClient } from './client.js'
import { freePort } from './postgres.js'

type Environment = Record<string, string | undefined>

interface CommandOptions {
  env?: Environment
  input?: string | Buffer
  cwd?: string
  /** What runs in place of the built `mullion`. */
  via?: string[]
}

export const BIN = join(PACKAGE_ROOT, 'dist/cli/main.js')

/** Runs the built `mullion` to its end. */
export async function runCommand(args: string[], options: CommandOptions = {}) {
  const { exited, output } = startCommand(args, options)
  return { code: await exited, ...output }
}

/** `mullion serve` as a process of its own, once it listens. `env` needs MULLION_DATA. */
export async function startServer(env: Environment, args: string[] = [], wantedPort?: number, via?: string[]) {
  const port = wantedPort ?? (await freePort())
  const { child, exited, output } = startCommand(['serve', '--port', `${port}`, ...args], { env, via })
  await new Promise<void>((resolve, reject) => {
    const check = () => {
      if (!output.stdout.includes('Mullion is running')) return
      child.stdout?.off('data', check)
      resolve()
    }
    child.stdout?.on('data', check)
    exited.then(() => reject(new Error(`The server did not start: ${output.stderr}${output.stdout}`)))
  })
  const url = `http://127.0.0.1:${port}`
  const visitor = createClient(url)

  async function signIn(username: string, password: string) {
    const { body, text } = await visitor.api('POST', '/tokens', { username, password })
    if (!body?.token) throw new Error(`Signing in failed: ${text}`)
    return createClient(url, body.token)
  }

  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal)
    return exited
  }

  return { url, port, child, output, visitor, signIn, stop }
}

const running = new Set<ChildProcess>()
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL')
})

export function startCommand(args: string[], { env, input, cwd, via = [process.execPath, BIN] }: CommandOptions = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(MULLION_|DATABASE_URL$|NODE_OPTIONS$)/.test(name),
  )
  const [program = process.execPath, ...first] = via
  const child = spawn(program, [...first, ...args], { env: { ...Object.fromEntries(inherited), ...env }, cwd })
  running.add(child)
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text
    })
  }
  // A command that fails early does not read its input.
  child.stdin.on('error', () => {}).end(input)
  const exited = once(child, 'close').then(([code]): number | null => {
    running.delete(child)
    return code
  })
  return { child, output, exited }
}
