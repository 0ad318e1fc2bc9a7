import { Context } from 'hono'
import * as v from 'valibot'
import { toInput } from '../../form/resolver/input.ts'
import { resolveForm } from '../../form/resolver/run.ts'
import { defineForm, Form, field, loadForm, Options } from '../../index.ts'
import { bind } from '../../partials/bound-form.ts'
import { createRenderContext } from '../../routes/render-context.ts'
import { type Contestant, OPTIONS, SELECTS, TEXTS } from '../workload.ts'

const schema = v.pipe(v.string(), v.minLength(2), v.maxLength(40))
const each = (names: string[], make) => Object.fromEntries(names.map((name) => [name, make()]))

export const form = defineForm('f', {
  ...each(TEXTS, () => field.text({ required: true, schema })),
  ...each(SELECTS, () => field.select({ required: true, options: OPTIONS })),
  email: field.email({ required: true }),
  message: field.textarea(),
  agree: field.checkbox(),
})

const c = new Context(new Request('http://localhost/'))

/** What `formRoutes` does with a posted body, less the HTTP that the others do not have either. */
export const resolved = async (definition, body: string) => {
  const input = toInput(new URLSearchParams(body), definition)
  const context = await createRenderContext(definition, c, {}, { mode: 'submit', input }, undefined)
  await resolveForm(definition, context.root)
  return bind(context)
}

export const redraw = async (definition, body: string) =>
  String(<Form form={await resolved(definition, body)} />)

export const toolkit: Contestant = {
  blank: async () => String(<Form form={await loadForm(form, c)} />),
  redraw: (body) => redraw(form, body),
  options: (list) => String(<Options options={list} selected={null} />),
}
