import type { AnyField, Fields } from '../form/definition/field.ts'
import { own } from '../utils/collections.ts'
import * as kinds from './index.ts'

type Scalar = string | number | boolean | null

/** One field as plain data. Anything not named here is passed on as the kind's options. */
export interface FieldJson {
  /** A name under `field.`, such as `select`. */
  readonly kind: string
  /** The fields of a `group` or `section`, or of each of `rows`. */
  readonly fields?: FieldsJson
  /** For `rows` of single values, in place of `fields`. */
  readonly item?: FieldJson
  /** The names of earlier fields, in the same group or one around it. */
  readonly dependsOn?: readonly string[]
  /** Shows the field while each field named has this value, or one of these. */
  readonly when?: Readonly<Record<string, Scalar | readonly Scalar[]>>
  readonly [option: string]: unknown
}

export type FieldsJson = Readonly<Record<string, FieldJson>>

type Factory = (...args: unknown[]) => AnyField

const isObject = (value: unknown) => typeof value === 'object' && value && !Array.isArray(value)

const refuse = (path: string, why: string): never => {
  throw new Error(`fieldsFrom: ${path ? `field "${path}"` : 'the data'} ${why}`)
}

/** Attributes that can run no script, and send nothing anywhere. */
const INERT =
  /^(aria-[\w-]+|data-(?!h[fx]-)[\w-]+|auto(capitalize|complete|correct|focus)|class|cols|dir|enterkeyhint|inputmode|lang|(max|min)(length)?|pattern|placeholder|rows|size|spellcheck|step|title|wrap)$/i

/** Whoever wrote the data may be one of the app's users. Options have attributes too. */
const checkAttrs = ({ attrs, labelAttrs, wrapperAttrs, options }: FieldJson, path: string) => {
  const ofOptions = Array.isArray(options) ? options.map((option) => option?.attrs) : []
  const names = [attrs, labelAttrs, wrapperAttrs, ...ofOptions].flatMap((set) =>
    Object.keys(set ?? {}),
  )
  const active = names.find((name) => !INERT.test(name))
  if (active !== undefined) {
    refuse(path, `cannot have the attribute "${active}". Define such a field in code`)
  }
}

const buildField = (json: FieldJson, earlier: Fields, path: string): AnyField => {
  if (!isObject(json)) refuse(path, 'must be an object such as { "kind": "text" }')
  const { kind, fields, item, dependsOn = [], when, ...rest } = json
  const make =
    own(kinds as unknown as Record<string, Factory>, kind) ??
    refuse(path, `needs one of these as its kind: ${Object.keys(kinds).join(', ')}`)
  if (!Array.isArray(dependsOn)) refuse(path, 'needs a list of names as dependsOn')
  if (when !== undefined && !isObject(when)) refuse(path, 'needs values by field name as when')

  checkAttrs(json, path)

  const conditions = Object.entries(when ?? {})
  const parents = [...dependsOn, ...conditions.map(([name]) => name)].map((name) => [
    name,
    own(earlier, name) ?? refuse(path, `needs "${name}", which is not among the fields before it`),
  ])
  const holds = (values: Record<string, unknown>) =>
    conditions.every(([name, wanted]) =>
      [values[name]].flat().some((value) => [wanted].flat().includes(value as Scalar)),
    )
  const options = { ...rest, dependsOn: Object.fromEntries(parents), ...(when && { when: holds }) }

  if (kind === 'markup') return make(rest.content, options)
  if (!['group', 'section', 'rows'].includes(kind)) return make(options)
  if (kind === 'rows' && item) return make(buildField(item, earlier, path), options)
  return make(buildFields(fields as FieldsJson, earlier, path), options)
}

/** The fields of a section can be named from outside it. */
const withMembers = (fields: Fields): Fields =>
  Object.assign(
    {},
    fields,
    ...Object.values(fields).map(
      ({ kind, options }) => kind.name === 'section' && withMembers(options.fields as Fields),
    ),
  )

const buildFields = (json: FieldsJson, outer: Fields, path: string): Fields => {
  if (!isObject(json)) refuse(path, 'must have fields: an object of them by name')
  let fields: Fields = {}
  for (const [name, item] of Object.entries(json)) {
    const field = buildField(
      item,
      { ...outer, ...withMembers(fields) },
      path ? `${path}.${name}` : name,
    )
    fields = { ...fields, [name]: field }
  }
  return fields
}

/**
 * Builds fields from plain data, such as a survey kept in a database.
 *
 * @example
 * defineForm('survey', fieldsFrom({
 *   role: { kind: 'radio', options: ['Student', 'Other'], required: true },
 *   details: { kind: 'text', when: { role: 'Other' } },
 * }))
 */
export const fieldsFrom = (json: FieldsJson): Fields => buildFields(json, {}, '')
