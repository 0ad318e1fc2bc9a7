import type { Context } from 'hono'
import type { Absence } from '../../form/definition/edit-data.ts'
import type {
  Field,
  FieldOptions,
  Requirement,
  Result,
  StoreKey,
} from '../../form/definition/field.ts'
import { createField } from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { FilledValues, NoParents, Parents } from '../../form/definition/parents.ts'
import { problem } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { inputAt, textsOf } from '../../form/resolver/input.ts'
import { listsOf } from '../../form/resolver/lists.ts'
import {
  keepRetired,
  keepsRetired,
  RETIRED,
  retire,
  storedKey,
} from '../../form/resolver/retired.ts'
import type { MaybePromise } from '../../utils/async.ts'
import { OPEN, TreeControl } from './control.tsx'
import {
  type Branch,
  hasLoader,
  parentOf,
  pathsIn,
  pathTo,
  type TreeNode,
  treeReader,
} from './nodes.ts'

type Key = string | number

interface TreeFieldOptions<Value extends Key = Key, ParentValues = object> {
  /** The top level: a list, or a function of the parents. Values must differ across the tree. */
  nodes:
    | readonly TreeNode<Value>[]
    | ((parents: ParentValues, c: Context) => MaybePromise<readonly TreeNode<Value>[]>)
  /** The values above a stored one, from the top. Needed to edit one that lies behind a loader. */
  ancestors?(value: NoInfer<Value>, c: Context): MaybePromise<readonly Key[]>
}

type State = FieldState<TreeFieldOptions>

/** Bounds the loaders that one request can call. */
const MAX_OPEN = 100

const read = async ({ options: { nodes }, parents, parentsReady, run, c }: State) =>
  run.once(['tree', nodes, parentsReady, Object.entries(parents)], async () => {
    const lists = listsOf(run)
    const load = () => (typeof nodes !== 'function' ? nodes : parentsReady ? nodes(parents, c) : [])
    const roots = await lists.load(load)
    let paths: Map<string, string> | undefined
    const search = (value: string) => {
      paths ??= pathsIn(roots)
      return paths.get(value)
    }
    return { roots, search, ...treeReader(roots, c, run.budget, lists) }
  })

const storedPath = async (field: State) => {
  const value = field.startValue as Key
  const ancestors = await field.options.ancestors?.(value, field.c)
  if (ancestors) return [...ancestors, value].reduce<string>(pathTo, '')
  const { roots, search } = await read(field)
  const path = search(String(value))
  // Drawing it as blank would erase it on the next save.
  if (!path && hasLoader(roots)) {
    throw new Error(`Field "${field.name}" needs \`ancestors\` to find a value behind a loader`)
  }
  return path
}

/** Retires the stored node if it has left the tree. */
const checkStored = async (field: State): Promise<void> => {
  const key = field.initial == null ? undefined : storedKey(field)
  if (key === undefined) return
  const { trail } = await read(field)
  if (!(await trail((await storedPath(field)) ?? ''))?.length) await retire(field, key)
}

const decode = async (field: State) => {
  // Finding it may call loaders, which a submit that has chosen a node does not need.
  if (field.unbound || field.text === RETIRED) await checkStored(field)
  if (keepsRetired(field)) return keepRetired(field)
  if (field.text === '') return null
  const { search, trail } = await read(field)
  const { text } = field
  // A radio sends a path. A script that posts to the form may send the bare value.
  const nodes =
    field.unbound || text === RETIRED
      ? await trail((await storedPath(field)) ?? '')
      : ((await trail(text)) ?? (await trail(search(text) ?? '')))
  const node = nodes?.at(-1)
  field.texts = nodes ? [nodes.reduce((path, { value }) => pathTo(path, value), '')] : []
  field.chosen = node ? [node] : []
  return node?.value ?? (field.run.drawOnly ? null : problem('notOffered'))
}

/** A ticked box counts only while those above it are ticked too. */
const openPaths = (field: State): string[] => {
  if (field.unbound) return [field.retired ? '' : parentOf(field.text)]
  const open = new Set([''])
  for (const path of textsOf(inputAt(field.input, OPEN)).slice(0, MAX_OPEN)) {
    if (open.has(parentOf(path))) open.add(path)
  }
  return [...open]
}

interface Loaded {
  branches: Branch[]
  chosenLabel: string
}

const load = async (field: State): Promise<Loaded> => {
  const { trail, unfold } = await read(field)
  const labels = (await trail(field.text))?.map(({ label }) => label) ?? []
  return { branches: await unfold(openPaths(field)), chosenLabel: labels.join(' › ') }
}

const kind: InternalKind<Key, TreeFieldOptions> = {
  name: 'tree',
  frame: 'fieldset',
  part: 'choices',
  cacheable: true,
  verify: ({ nodes }) => {
    if (!nodes) throw new Error('it needs nodes')
  },
  choices: { offer: async (field) => (await read(field)).roots },
  decode,
  load,
  sendsMany: true,
  trigger: (id) => `change from:#${id} target:.hf-tree-toggle`,
  attrs: () => ({ class: 'hf-tree' }),
  control: ({ attrs, children }) => (
    <div {...attrs} name={undefined}>
      {children}
    </div>
  ),
  content: (control) => <TreeControl control={control} {...(control.field.loaded as Loaded)} />,
}

type TreeFactory = <
  Value extends Key,
  Out = Value,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const As extends StoreKey = undefined,
>(
  options: TreeFieldOptions<Value, FilledValues<D>> &
    FieldOptions<NoInfer<Value>, Out, R, D, Shown, As>,
) => NoInfer<Field<Result<Out, R, Shown>, As, Absence<R, Shown, true>>>

/**
 * A form field for choosing one node of a tree. It gives the node's value, once the server has
 * walked to that node from the top.
 *
 * @example
 * const category = treeField({
 *   required: true,
 *   nodes: [{ value: 1, label: 'Drinks', children: [{ value: 2, label: 'Tea' }] }],
 * })
 */
export const treeField: TreeFactory = (options) =>
  // Live validation would take opening a node for leaving the field blank.
  createField(kind, { live: false, ...options })
