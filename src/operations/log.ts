import pino, { type Logger } from 'pino'

const MOST_HELD_BYTES = 2 ** 20

/** JSON on standard output. While that cannot be written, as on a full disk, entries are held and then dropped. */
export function createLog(level: string): Logger {
  const output = pino.destination({ sync: true, maxLength: MOST_HELD_BYTES })
  output.on('error', () => {})
  // Only a write that fits tries the held entries again, and an empty one always fits.
  output.on('drop', () => output.write(''))
  return pino({ level }, output)
}
