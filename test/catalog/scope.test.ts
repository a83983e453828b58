import { expect, test } from 'vitest'
import { scopeCss } from '../../src/catalog/code/scope.js'

const scoped = (css: string) =>
  scopeCss(css, 'w', 'style.css')
    .replaceAll(':where(.w>.widget-body *)', '¹')
    .replaceAll(':where(.w,.w>.widget-body,.w>.widget-body *)', '²')

test.each([
  ['a,b>i{}', 'a¹,b>i¹{}'],
  [':is(a,b) i:hover{}', ':is(a,b) i:hover¹{}'],
  ['a::after,b:before,::marker{}', 'a¹::after,b¹:before,¹::marker{}'],
  ['[title="a,b::c :scope"]{}', '[title="a,b::c :scope"]¹{}'],
  ['.md\\:before{}', '.md\\:before¹{}'],
  ['[data-size=small] a{}', '[data-size=small] a¹{}'],
  [':scope,:root,:scope[data-size=wide] a{}', '.w²,.w²,.w[data-size=wide] a¹{}'],
  [':root[data-theme=dark] a{}', ':root[data-theme=dark] a¹{}'],
  ['.widget-body{}', '.widget-body²{}'],
  ['@media print{@container (width>1px){a{}}}', '@media print{@container (width>1px){a¹{}}}'],
  [
    '@keyframes spin{to{top:0}}a{animation:spin 1s,fade 1s}',
    '@keyframes w-spin{to{top:0}}a¹{animation:w-spin 1s,fade 1s}',
  ],
])('%s is confined as %s', (css, expected) => {
  expect(scoped(css)).toBe(expected)
})
