#!/usr/bin/env node
import { Command } from 'commander'
import { importFolder } from '../import-folder.js'
import { VERSION } from '../package-root.js'
import { describeFailure } from './failure.js'

const program = new Command('mullion').description('A self-hosted portal of layered widgets.').version(VERSION)
program.configureOutput({ outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`) })

// Each file in commands/ adds one command, and imports what it needs only when it runs.
const commands = await importFolder<(program: Command) => void>(new URL('./commands/', import.meta.url))
for (const addCommand of commands) addCommand(program)

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

try {
  await program.parseAsync()
  // A widget's controller may have left a timer or a socket, which must not keep a finished command alive.
  if (program.args[0] !== 'serve') process.stdout.write('', () => process.stderr.write('', () => process.exit()))
} catch (error) {
  process.stderr.write(`error: ${await describeFailure(error)}\n`, () => process.exit(1))
}
