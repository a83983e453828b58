import { moduleAt } from '../code/bundle.js'
import { loadController } from '../code/controller.js'
import { buildScript } from '../code/script.js'
import { buildStyle } from '../code/style.js'
import { type Files, type SourceFile, within } from '../files.js'
import { type Findings, findingsOf, raise } from '../findings.js'
import type { Asset, Definition } from '../types.js'
import { hashOf, readAssets } from './assets.js'
import type { Lineage } from './lineage.js'

type Code = Pick<Definition, 'controller' | 'style' | 'script' | 'assetsPath' | 'scopeClasses'>

/** A widget's controller, and all that browsers are sent for it. */
export async function buildCode(
  tree: Files,
  lineage: Lineage,
  findings: Findings,
): Promise<Code & { assets: Map<string, Asset> }> {
  const { own, folders, files } = lineage
  const folder = `widgets/${own.name}`
  const statics = readAssets(within(files, 'assets'))
  const assetsPath = `${folder}/${statics.hash}`
  const assets = new Map([...statics.assets].map(([name, asset]) => [`${assetsPath}/${name}`, asset]))
  const sheets = {
    files: folders.flatMap((each) => each.files.get('style.css') ?? []),
    scopeClass: `w-${own.name}`,
    assets: { names: [...statics.assets.keys()], folder: statics.hash },
  }

  const faults: Findings = []
  const note = (error: unknown): undefined => void faults.push(...findingsOf(error))
  const [server, client] = [nearestModule(lineage, 'controller'), nearestModule(lineage, 'client')]
  const [controller, style, script] = await Promise.all([
    server && loadController(tree, server).catch(note),
    buildStyle(tree, sheets, findings).catch(note),
    client && buildScript(tree, client, within(files, 'templates')).catch(note),
  ])
  raise(faults)

  const publish = (text: string | undefined, stem: string, extension: string, type: string): string | undefined => {
    if (!text?.trim()) return undefined
    const key = `${folder}/${stem}-${hashOf([text])}.${extension}`
    assets.set(key, { body: Buffer.from(text), type: `${type}; charset=utf-8` })
    return key
  }
  return {
    controller,
    style: publish(style, 'style', 'css', 'text/css'),
    script: publish(script, 'client', 'js', 'text/javascript'),
    scopeClasses: sheets.scopeClass,
    assetsPath,
    assets,
  }
}

function nearestModule({ folders }: Lineage, stem: string): SourceFile | undefined {
  return folders.flatMap(({ files }) => moduleAt(files, `${stem}.ts`) ?? []).at(-1)
}
