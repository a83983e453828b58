import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { 'mullion/widget': fileURLToPath(new URL('./src/widget.ts', import.meta.url)) } },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/prepare.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Each worker loads the app once, not once for every file.
    isolate: false,
    expect: { poll: { timeout: 10_000 } },
  },
})
