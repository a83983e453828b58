/** Both count from 1. */
export interface Position {
  line: number
  column: number
}

export type Delimiters = readonly [open: string, close: string]
export type ContentType = 'html' | 'text'

export interface SyntaxTree {
  children: TemplateNode[]
  /** Set by `{{% CONTENT_TYPE:TEXT }}` or `{{% CONTENT_TYPE:HTML }}`. */
  contentType: ContentType | null
}

export type TemplateNode = TextNode | VariableNode | SectionNode | PartialNode | BlockNode | CommentNode

export interface TextNode extends Position {
  type: 'text'
  /** Empty where it only marks that a line starts with a tag, which is where a partial's indentation goes. */
  text: string
  startsLine: boolean
}

export interface VariableNode extends Position {
  type: 'variable'
  name: string
  /** The name split at its dots; empty for `{{.}}`. */
  path: string[]
  escaped: boolean
}

export interface SectionNode extends Position {
  type: 'section' | 'inverted'
  name: string
  path: string[]
  children: TemplateNode[]
  /** The source between the two tags, and the delimiters in force there: what a lambda works on. */
  raw: string
  delimiters: Delimiters
}

/** `{{>name}}`, or `{{<name}}...{{/name}}` with the blocks that it overrides. */
export interface PartialNode extends Position {
  type: 'partial' | 'parent'
  name: string
  /** For `{{>*name}}`, the path of the value that names the partial. */
  dynamic: string[] | null
  /** The white space before a tag that has its line to itself. */
  indent: string | null
  children: BlockNode[]
}

export interface BlockNode extends Position {
  type: 'block'
  name: string
  children: TemplateNode[]
  /** The indentation of the content; null when it starts in the middle of a line. */
  indent: string | null
  /** Whether the content starts on the line after the tag. */
  standalone: boolean
}

export interface CommentNode extends Position {
  type: 'comment'
  text: string
}
