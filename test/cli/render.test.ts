import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { runCommand } from '../support/command.js'
import { writeFiles } from '../support/files.js'
import { scratchFolder } from '../support/stores.js'

const FILES = {
  'hello.mustache': 'Hello {{name}}{{>mark}}',
  'mark.mustache': '!',
  'first/mark.mustache': '?{{>second}}',
  'more/second.mustache': iconv.encode('…', 'utf-16le', { addBOM: true }),
  'layout.mustache': '<h1>{{name}}</h1>{{{content}}}',
  'open.mustache': 'one\n  {{#list}} two',
  'data.json': '\uFEFF{"name": "Zoë & co"}',
  'data.yml': iconv.encode('---\r\nname: Zoë & co\r\n---\r\n', 'utf-16le', { addBOM: true }),
  'legacy.yml': iconv.encode('a: 1\nname: Zoë', 'windows-1252'),
  'empty.yml': '\n',
  'fenced.json': '```json\n{"name": "Zoë"}\n```\n',
  'nan.json': '{\n  "name": "Zoë",\n  "age": NaN\n}',
  'comma.json': '{\n  "name": "Zoë",\n}',
}

function render(line: string, input = ''): ReturnType<typeof runCommand> {
  const cwd = scratchFolder()
  writeFiles(cwd, FILES)
  return runCommand(['render', ...line.split(' ')], { cwd, input })
}

it.each([
  ['hello.mustache fenced.json', '', 'Hello Zoë!'],
  ['hello.mustache data.json', '', 'Hello Zoë &amp; co!'],
  ['hello.mustache data.yml --layout layout.mustache', '', '<h1>Zoë &amp; co</h1>Hello Zoë &amp; co!'],
  ['hello.mustache --partials first --partials more', 'name: Mei', 'Hello Mei?…'],
  ['hello.mustache -', '', 'Hello !'],
])('renders %s', async (line, input, stdout) => {
  expect(await render(line, input)).toEqual({ code: 0, stdout, stderr: '' })
})

it('prints code that parses', async () => {
  const { stdout } = await render('hello.mustache --compile')
  expect(new Function(stdout).toString()).toContain('out += "Hello "')
})

it.each([
  ['hello.mustache --strict', '{"nmae": 1}', 'hello.mustache:1:7: Missing name "name". Did you mean "nmae"?'],
  ['open.mustache', '', 'open.mustache:2:3: Unclosed section "list"'],
  ['hello.mustache nan.json', '', 'nan.json:3:10: '],
  ['hello.mustache comma.json', '', 'comma.json:3:1: '],
  ['hello.mustache', 'a:\n\tb: 1', 'standard input:2:1: This line is indented with a tab.'],
  ['hello.mustache legacy.yml', '', 'legacy.yml: Line 2 is not UTF-8'],
  ['hello.mustache empty.yml', '', 'empty.yml: This file is empty.'],
  ['hello.mustache nope.json', '', 'nope.json: There is no such file.'],
  ['hello.mustache --partials nope', '', 'nope: There is no such folder.'],
])('refuses %s in one line', async (line, input, cause) => {
  const { code, stdout, stderr } = await render(line, input)
  expect([code, stdout, stderr.split('\n')]).toEqual([1, '', [expect.stringContaining(cause), '']])
})
