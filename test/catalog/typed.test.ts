import { expect, test } from 'vitest'
import { loadCatalog } from '../../src/catalog/load.js'
import { siteFolder } from './folder.js'

test('a keyword may have any letter case, and an empty key counts as left out', async () => {
  const catalog = await loadCatalog(
    siteFolder({
      'layouts/mine.yml': 'order:\nrows: [{ kind: Wide }]\nsidebars:\n',
      'widgets/mine/default.mustache': '',
      'widgets/mine/definition.yml':
        'name: Mine\ndescription:\nsupported_owners: [Group]\noptions:\n  - name: x\n    label:\n    type: Color\n',
    }),
  )
  expect([catalog.findings, [...catalog.broken]]).toEqual([[], []])
  expect(catalog.layouts.get('mine')?.rows.map(({ kind }) => kind)).toEqual(['wide', 'main'])
  expect(catalog.widgets.get('mine')?.options.at(-1)).toMatchObject({ label: 'X', type: 'colour' })
})
