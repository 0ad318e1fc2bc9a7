// How a wizard divides one definition's fields into steps.

import type { Text } from '../form/definition/field.ts'
import type { FormDefinition } from '../form/definition/form.ts'
import {
  hasSecret,
  type Node,
  withContainers,
  withDescendants,
  withMembers,
} from '../form/definition/plan.ts'
import { askAboutUnseen } from '../form/edits/unseen.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { applyRule, resolve } from '../form/resolver/resolve.ts'
import { rerun } from '../form/resolver/run.ts'

export interface Step<Name extends string = string> {
  title: Text
  fields: readonly Name[]
}

/** The names on each page. The last is the review, which also asks for fields in no step. */
export type Pages = readonly (readonly string[])[]

const topOf = (node: Node): string => (withContainers(node).at(-2) as Node).key

export const paginate = (form: FormDefinition, steps: readonly Step[]): Pages => {
  const { parts } = form['~root']
  const namesFor = (name: string) => {
    const node = parts.get(name)
    return node ? withMembers(node).map(({ key }) => key) : name
  }
  const stepPages = steps.map((step) => step.fields.flatMap(namesFor))
  const listed = stepPages.flat()
  // A section whose fields are in steps one by one is not drawn.
  const isLeftOver = (name: string) => ![namesFor(name)].flat().some((key) => listed.includes(key))
  const pages = [...stepPages, [...parts.keys()].filter(isLeftOver)]
  const pageOf = (name: string) => pages.findIndex((page) => page.includes(name))
  const refuse = (name: string, why: string) => {
    throw new Error(`Wizard "${form.id}": field "${name}" ${why}`)
  }
  if (form.options.method === 'get')
    throw new Error(`Wizard "${form.id}" must be a form that posts`)
  for (const [i, name] of listed.entries()) {
    const node = parts.get(name)
    if (!node) return refuse(name, 'is in a step but not in the form')
    if (listed.indexOf(name) !== i) refuse(name, 'is in more than one step')
    if (hasSecret(node)) {
      refuse(name, 'holds a password. Leave it out of the steps, and the review page asks for it')
    }
  }
  for (const [name, node] of parts) {
    const parents = withDescendants(node).flatMap(({ ancestors }) => ancestors.map(topOf))
    const later = parents.find((parent) => pageOf(parent) > pageOf(name))
    if (later) refuse(name, `depends on "${later}", which comes in a later step`)
  }
  return pages
}

export const fieldsOn = (root: FieldState, page: readonly string[] = []): FieldState[] =>
  page.map((name) => root.child(name))

/** Validates one page: its fields, the rules that it completes, and that its questions were all asked. */
export const validatePage = async (
  root: FieldState,
  pages: Pages,
  index: number,
): Promise<void> => {
  const page = pages[index] ?? []
  const reached = pages.slice(0, index + 1).flat()
  root.children = fieldsOn(root, page)
  await Promise.all(root.children.map(resolve))
  for (const rule of root.node.rules) {
    const names = rule.members.map(([, node]) => topOf(node))
    const completes = names.some((n) => page.includes(n)) && names.every((n) => reached.includes(n))
    if (completes) await applyRule(rule, root)
  }
  if (!root.failed) await askAboutUnseen(root, true)
}

/** The first page from `from` on that would not pass as it is, or else the review. */
export const firstUnanswered = async (
  root: FieldState,
  pages: Pages,
  from: number,
): Promise<number> => {
  const trial = rerun(root, {})
  const review = pages.length - 1
  for (let index = from; index < review; index++) {
    await validatePage(trial, pages, index)
    if (trial.failed) return index
  }
  return review
}

/** The pages to visit: those with a field whose `when` holds, and the review. */
export const openPages = (root: FieldState, pages: Pages): number[] =>
  [...pages.keys()].filter(
    (i) => i === pages.length - 1 || fieldsOn(root, pages[i]).some((field) => field.shown),
  )
