import { type Command, Option } from 'commander'
import type { Options } from '../pages/actions.js'

const actions = (): Promise<typeof import('../pages/actions.js')> => import('../pages/actions.js')

export default function (program: Command): void {
  const pages = program.command('pages').description('write, import and export pages')
  const command = (name: string, description: string): Command =>
    pages
      .command(name)
      .description(description)
      .option('--owner <owner>', 'whose pages: site, group:NAME or user:NAME', 'site')

  for (const draft of [false, true]) {
    command(draft ? 'draft' : 'new', draft ? 'start a draft' : 'publish a new page')
      .argument('<collection>', 'its collection, which is made if need be')
      .argument('[title]', 'its title, perhaps in a folder: "projects/Android"')
      .option(
        '--file <file>',
        "read its front matter and text from this file (- for standard input) instead of the collection's scaffold",
      )
      .option('--name <name>', 'its path in the collection, instead of one from the title')
      .action(async (collection: string, title: string | undefined, options: Options) =>
        (await actions()).create(collection, title, draft, options),
      )
  }

  command('publish', 'publish a draft')
    .argument('<page>', 'the draft, as COLLECTION/NAME')
    .action(async (page: string, options: Options) => (await actions()).publish(page, options))

  command('titleize', 'name untitled pages after their titles')
    .argument('[collection]', 'only in this collection')
    .action(async (collection: string | undefined, options: Options) => (await actions()).rename(collection, options))

  command('import', 'import a ruhoh or Jekyll site, or an export; running it again makes no duplicates')
    .argument('<folder>', "the site's folder")
    .addOption(
      new Option('--from <generator>', 'what made it, instead of telling by its files').choices(['ruhoh', 'jekyll']),
    )
    .action(async (folder: string, options: Options) => (await actions()).importFolder(folder, options))

  command('export', 'write the pages and drafts as files that import back the same')
    .argument('<folder>', 'a new or empty folder')
    .action(async (folder: string, options: Options) => (await actions()).exportFolder(folder, options))
}
