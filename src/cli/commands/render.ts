import type { Command } from 'commander'
import type { RenderOptions } from '../render/run.js'

export default function (program: Command): void {
  program
    .command('render')
    .description('draw a Mustache template with JSON or YAML data')
    .argument('<template>', 'the template file')
    .argument('[data]', 'a JSON or YAML file; standard input if it is left out or "-"')
    .option(
      '--partials <dir>',
      "a folder of partials; repeat it for more (default: the template's folder)",
      (folder: string, earlier: string[] = []) => [...earlier, folder],
    )
    .option('--layout <file>', 'a template that wraps the result, which it gets as {{{content}}}')
    .option('--strict', 'fail on a missing name or partial')
    .option('--compile', 'print the JavaScript that the template compiles to')
    .action(async (template: string, data: string | undefined, options: RenderOptions) => {
      const { renderFile } = await import('../render/run.js')
      process.stdout.write(await renderFile(template, data, options))
    })
}
