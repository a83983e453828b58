import type { Command } from 'commander'

export default function (program: Command): void {
  program
    .command('assets')
    .description('work with the styles, scripts and pictures that browsers are sent')
    .command('export')
    .description('write them to a folder, for a web server or CDN to serve at MULLION_ASSET_URL')
    .argument('<dir>', 'the folder; files of earlier exports stay, since open pages may still ask for them')
    .action(async (folder) => (await import('../widget/export-assets.js')).exportAssets(folder))
}
