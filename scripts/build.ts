import { buildBrowserFiles } from './build/browser.js'
import { buildServer } from './build/server.js'

await Promise.all([buildServer(), buildBrowserFiles()])
