#!/usr/bin/env node
import { readdirSync } from 'node:fs'
import { Command } from 'commander'
import { VERSION } from '../package-root.js'
import { describeFailure } from './failure.js'

const program = new Command('mullion').description('A self-hosted portal of layered widgets.').version(VERSION)
program.configureOutput({ outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`) })

// Each file in commands/ adds one command, and imports what it needs only when it runs.
const folder = new URL('./commands/', import.meta.url)
for (const file of readdirSync(folder)
  .filter((name) => /^[\w-]+\.[jt]s$/.test(name))
  .sort()) {
  const command: { default(program: Command): void } = await import(new URL(file, folder).href)
  command.default(program)
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

try {
  await program.parseAsync()
  // A widget's controller may have left a timer or a socket, which must not keep a finished command alive.
  if (program.args[0] !== 'serve') process.stdout.write('', () => process.stderr.write('', () => process.exit()))
} catch (error) {
  process.stderr.write(`error: ${await describeFailure(error)}\n`, () => process.exit(1))
}
