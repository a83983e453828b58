/** Top to bottom. A folder may import only from those below it. Imports of types alone are free. */
const LAYERS = [
  'cli',
  'demo',
  'web',
  'operations',
  'render',
  'editing',
  'content',
  'accounts',
  'catalog',
  'outside',
  'store',
  'arrangement',
  'language',
  'mustache',
  'text',
  'kit',
]

const upward = LAYERS.slice(1).map((layer, index) => ({
  name: `${layer}-imports-upward`,
  from: { path: `^src/${layer}/` },
  to: { path: `^src/(${LAYERS.slice(0, index + 1).join('|')})/` },
}))

const rules = [
  ...upward,
  { name: 'cycle', from: { pathNot: '/generated/' }, to: { circular: true } },
  { name: 'unresolved', from: {}, to: { couldNotResolve: true } },
  { name: 'vocabulary-imports-a-folder', from: { path: '^src/[^/]+$' }, to: { path: '^src/[^/]+/' } },
  { name: 'server-imports-client', from: { path: '^src/(?!client/)' }, to: { path: '^src/client/' } },
  { name: 'client-imports-server', from: { path: '^src/client/' }, to: { path: '^src/(?!client/)' } },
  {
    name: 'widget-imports-more-than-the-kit',
    from: { path: '^widgets/([^/]+)/' },
    to: { pathNot: '^widgets/$1/|^src/widget\\.ts$' },
  },
  {
    name: 'arrangement-is-not-pure',
    from: { path: '^src/arrangement/' },
    to: { dependencyTypes: ['core'], pathNot: '^(node:)?(crypto|util)$' },
  },
]

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules|/generated/' },
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
}
