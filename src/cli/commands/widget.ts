import type { Command } from 'commander'

export default function (program: Command): void {
  const widget = program.command('widget').description("make, check, list and remove the site's widgets")

  widget
    .command('new')
    .description("write a working widget into the site's folder")
    .argument('<name>', 'the name of its folder, such as tide_times')
    .option('--extends <widget>', 'build on another widget instead of starting from the example')
    .action(async (name, options) => (await import('../widget/new.js')).newWidget(name, options.extends))

  widget
    .command('check')
    .description('verify definitions, render every size from the sample data, and find names that nothing supplies')
    .argument('[names...]', 'the widgets to check; all of them, the layouts and config.yml if none is named')
    .action(async (names) => (await import('../widget/check.js')).checkWidgets(names))

  widget
    .command('list')
    .description('show every widget and where it comes from')
    .action(async () => (await import('../widget/list.js')).listWidgets())

  widget
    .command('remove')
    .description("delete a widget's folder from the site; the records of those placed stay")
    .argument('<name>', 'the name of its folder')
    .option('-y, --yes', 'do not ask first')
    .action(async (name, options) => (await import('../widget/remove.js')).removeWidget(name, options.yes === true))
}
