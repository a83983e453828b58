export { compile, generateCode, type Template } from './compile.js'
export { TemplateError } from './error.js'
export { escapeHtml } from './escape.js'
export { type NameUse, names } from './names.js'
export { type CompileOptions, DEFAULT_LIMITS, type Limits } from './options.js'
export { type ParseOptions, parse } from './parse.js'
export type { Partials, PartialText } from './partials.js'
export type {
  BlockNode,
  CommentNode,
  ContentType,
  Delimiters,
  PartialNode,
  Position,
  SectionNode,
  SyntaxTree,
  TemplateNode,
  TextNode,
  VariableNode,
} from './tree.js'
