import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { type TreeNode, treeField } from 'hono-htmx-forms/widgets'
import { showcase } from '../../showcase.tsx'

const shelves: TreeNode<number>[] = [
  {
    value: 1,
    label: 'Drinks',
    selectable: false,
    children: [
      {
        value: 11,
        label: 'Tea',
        // A function, such as a query, runs when its node opens.
        children: async () => [
          { value: 111, label: 'Black tea' },
          { value: 112, label: 'Green tea' },
        ],
      },
      { value: 12, label: 'Coffee' },
    ],
  },
  { value: 2, label: 'Bakery', children: [{ value: 21, label: 'Bread' }] },
]

const product = defineForm('product', {
  name: field.text({ required: true }),
  shelf: treeField({ required: true, nodes: shelves }),
})

export default formRoutes(product, showcase)
