import { expectTypeOf } from 'vitest'
import type { ValueOf } from '../../form/definition/field.ts'
import { field } from '../../index.ts'
import { treeField } from './field.tsx'
import type { TreeNode } from './nodes.ts'

declare const foldersOf: (drive: string) => Promise<TreeNode<number>[]>

const drive = field.text()
const folder = treeField({
  required: true,
  dependsOn: { drive },
  nodes: ({ drive }) => foldersOf(drive),
  ancestors: (id) => [id - 1],
})
expectTypeOf<ValueOf<typeof folder>>().toEqualTypeOf<number>()

const optional = treeField({
  nodes: [{ value: 'a', label: 'A', children: [{ value: 'b', label: 'B' }] }],
})
expectTypeOf<ValueOf<typeof optional>>().toEqualTypeOf<'a' | 'b' | null>()
