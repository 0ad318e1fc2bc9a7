import type { Schema } from 'hast-util-sanitize'
import { parse } from './parse.ts'

/** Tags to keep: a list, which keeps no attributes, or each tag with the attributes it may have. */
export type AllowList = readonly string[] | Readonly<Record<string, readonly string[]>>

const bare = (tags: string) => Object.fromEntries(tags.split(' ').map((tag) => [tag, []]))

/**
 * What an HTML area keeps by default: text formatting, headings, lists, tables and links.
 *
 * @example
 * htmlArea({ allow: { ...richText, img: ['src', 'alt'] } })
 */
export const richText: Readonly<Record<string, readonly string[]>> = {
  ...bare('p br hr h1 h2 h3 h4 h5 h6 blockquote pre ul li dl dt dd'),
  ...bare('b strong i em u s del ins mark small sub sup code kbd q cite'),
  ...bare('table caption thead tbody tfoot tr'),
  a: ['href', 'title'],
  abbr: ['title'],
  ol: ['start'],
  td: ['colspan', 'rowspan'],
  th: ['colspan', 'rowspan', 'scope'],
}

/** What is inside these is not text for a reader, so it goes with them. */
const HIDDEN = 'script style template title iframe noscript noembed noframes svg'.split(' ')

/** These run code, act on the page around them, or switch the parser to other rules. */
const UNSAFE_TAGS = [
  ...HIDDEN,
  ...'object embed frame form base meta link math textarea select xmp plaintext'.split(' '),
]
const UNSAFE_ATTRIBUTE = /^(on|(data-)?h[xf]\b|form|(style|srcdoc|srcset|ping|background)$)/

const URL_PROTOCOLS = ['http', 'https']

/** The sanitiser knows an attribute by its DOM name, such as `className`, which the parser gives. */
const propertyOf = (attribute: string): string[] => {
  const tree = parse(`<i ${attribute}>`)
  const element = tree?.type === 'root' ? tree.children[0] : undefined
  return element?.type === 'element' ? Object.keys(element.properties) : []
}

const checked = (name: string, isUnsafe: (name: string) => boolean): string => {
  const lower = name.toLowerCase()
  if (!/^[a-z][a-z\d-]*$/.test(lower) || isUnsafe(lower)) {
    throw new Error(`"${name}" cannot be made safe. Remove it from the allow-list`)
  }
  return lower
}

/** Sets every key, because the sanitiser fills the missing ones from GitHub's rules. */
export const schemaOf = (allow: AllowList): Schema => {
  const entries: [string, readonly string[]][] = Array.isArray(allow)
    ? allow.map((tag) => [tag, []])
    : Object.entries(allow)
  const attributes = Object.fromEntries(
    entries.map(([tag, names]) => [
      checked(tag, (name) => UNSAFE_TAGS.includes(name)),
      names
        .map((name) => checked(name, (lower) => UNSAFE_ATTRIBUTE.test(lower)))
        .flatMap(propertyOf),
    ]),
  )
  return {
    tagNames: Object.keys(attributes),
    attributes,
    protocols: {
      href: [...URL_PROTOCOLS, 'mailto', 'tel'],
      src: URL_PROTOCOLS,
      cite: URL_PROTOCOLS,
      poster: URL_PROTOCOLS,
    },
    strip: HIDDEN,
    allowComments: false,
    allowDoctypes: false,
    ancestors: {},
    // A prefix on ids would grow each time the text is saved.
    clobber: [],
    required: {},
  }
}
