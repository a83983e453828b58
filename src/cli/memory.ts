import { setFlagsFromString } from 'node:v8'

/**
 * V8's defaults suit a machine that it has to itself. Call this before loading the server, and what it returns once the
 * server listens. docs/performance.md has what it comes to.
 */
export function economiseMemory(): () => void {
  // Optimising Prisma's query compiler takes tens of megabytes that are never given back, and its plans are cached anyway.
  setFlagsFromString('--no-wasm-tier-up')
  setFlagsFromString('--no-wasm-dynamic-tiering')
  // Otherwise the heap may grow to four times what is alive before it is collected.
  setFlagsFromString('--heap-growing-percent=30')
  // Loading modules looks like heavy traffic, and would grow the young generation to its limit before the first request.
  setFlagsFromString('--semi-space-growth-factor=1')
  return () => setFlagsFromString('--semi-space-growth-factor=2')
}
