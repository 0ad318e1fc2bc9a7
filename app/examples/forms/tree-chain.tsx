import { branchOf, defineForm, field, formRoutes, type OptionTree } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const node = (value: string, children?: OptionTree<string>[]) => ({ value, label: value, children })

// Lists can be shared, and branches can end at any depth.
const cups = ['Small', { value: 'Regular', label: 'Regular', default: true }, 'Large']
const menu = [
  node('Coffee', [node('Espresso'), node('Filter', cups), node('Latte', cups)]),
  node('Tea', [node('Green', cups), node('Black', cups)]),
  node('Water'),
]

const drink = field.select({ required: true, options: menu })
const style = field.select({
  required: 'ifOffered',
  whenEmpty: 'disable',
  dependsOn: { drink },
  options: ({ drink }) => branchOf(menu, drink),
})
const cup = field.radio({
  required: 'ifOffered',
  whenEmpty: 'hide',
  dependsOn: { drink, style },
  options: ({ drink, style }) => branchOf(menu, drink, style),
})

// One chain, used twice.
const order = field.group({ drink, style, cup })
const form = defineForm('drinks', { morning: order, afternoon: order })

export default formRoutes(form, showcase)
