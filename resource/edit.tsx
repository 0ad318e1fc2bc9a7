// The pages that add and edit a record.
import type { Context, Hono } from 'hono'
import { defineForm } from '../form/definition/form.ts'
import { Form } from '../partials/form.tsx'
import { routesFor } from '../routes/form-routes.ts'
import { flash } from '../widgets/flash/flash.tsx'
import { namesOf } from './list.tsx'
import { orMissing, showPage } from './page.tsx'
import { keyIn, type Resource, say } from './resource.ts'

export const editRoutes = (resource: Resource, name: 'new' | 'edit'): Hono => {
  const { form, beforeSave } = resource.options
  const key = (c: Context) => (name === 'edit' ? keyIn(c) : undefined)
  const title = async (c: Context) =>
    name === 'edit'
      ? say(c, 'resourceEdit', await namesOf(resource, c))
      : say(c, 'resourceNew', { noun: await resource.noun(c) })
  const buttons = form.options.buttons ?? [{ label: (_, c) => say(c, 'resourceSave') }]
  const toList = async (c: Context) =>
    c.redirect(await resource.urlOf((await resource.may('list', c)) ? 'list' : name, name, c), 303)

  return routesFor(defineForm(form.id, form.fields, { ...form.options, buttons }), {
    '~retries': true,
    action: (c) => resource.urlOf(name, name, c),
    initial: (c) => orMissing(resource, name, c, () => resource.load(key(c), c)),
    page: async (bound, c) => showPage(resource, name, await title(c), <Form form={bound} />, c),
    async onSubmit(data, c) {
      const saved = beforeSave ? await beforeSave(data, c) : data
      const { refusal } = await resource.save(key(c), saved, c)
      if (refusal) return refusal
      flash(c, await say(c, 'resourceSaved'))
      return toList(c)
    },
  })
}
