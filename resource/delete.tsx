// The page that asks before a record is deleted.
import type { Context, Hono } from 'hono'
import { defineForm } from '../form/definition/form.ts'
import { labelFromKey } from '../form/definition/label.ts'
import { withSurroundings } from '../form/definition/plan.ts'
import { numberFormat, Problem } from '../form/messages/translate.ts'
import { resolveText } from '../form/resolver/initialise.ts'
import { type Invalid, invalid } from '../form/validation/invalid.ts'
import type { BoundForm } from '../partials/bound-form.ts'
import { Form } from '../partials/form.tsx'
import { formRoutes } from '../routes/form-routes.ts'
import { isResponse } from '../routes/reply.ts'
import type { Values } from '../utils/same.ts'
import { flash } from '../widgets/flash/flash.tsx'
import { namesOf } from './list.tsx'
import { orMissing, showPage } from './page.tsx'
import { keyIn, type Resource, say } from './resource.ts'
import { mayBeWithheld } from './withheld.ts'

/** What the page asks about. */
interface Subject {
  stored: Values
  title: string
}

/** The record's lists of rows, as "Lines (14)". One that may be hidden from this user is not named. */
const childrenOf = async ({ options }: Resource, stored: Values, locale: string, c: Context) => {
  const children: string[] = []
  for (const [key, node] of options.form['~root'].parts) {
    const { kind, options: field } = node
    const rows = stored[field.storeAs || key]
    if (!kind.repeat || !Array.isArray(rows) || rows.length === 0) continue
    if (withSurroundings(node).some(mayBeWithheld)) continue
    const label = await resolveText(field.label || labelFromKey(key), { locale, c })
    children.push(`${label} (${numberFormat(locale).format(rows.length)})`)
  }
  return children
}

/** The record's own words also cover a change, which is not what was tried here. */
const reworded = async (refusal: Invalid, c: Context) => {
  const { _form } = refusal.complaints
  const code = _form instanceof Problem && _form.code
  if (code === 'inUse') return invalid(await say(c, 'resourceInUse'))
  return code === 'notSaved' ? invalid(await say(c, 'resourceForbidden')) : refusal
}

export const deleteRoutes = (resource: Resource): Hono => {
  const { form, record } = resource.options
  const confirmation = defineForm(
    `${form.id}-delete`,
    {},
    {
      ...resource.settings,
      intro: (_, c) => say(c, 'resourceFinal'),
      buttons: [
        { label: (_, c) => say(c, 'resourceDelete'), attrs: { class: 'hf-resource-delete' } },
      ],
    },
  )

  const subjects = new WeakMap<Context, Subject>()

  /** It runs for a post too, so whatever turns the page away also prevents the deletion. */
  const load = async (c: Context) => {
    const stored = await resource.load(keyIn(c), c)
    if (isResponse(stored)) return stored
    const title = await say(c, 'resourceConfirm', await namesOf(resource, c))
    subjects.set(c, { stored: stored as Values, title })
    return {}
  }

  const ask = async (bound: BoundForm, c: Context) => {
    const { stored, title } = subjects.get(c) as Subject
    const children = await childrenOf(resource, stored, bound.locale, c)
    const body = (
      <>
        {children.length > 0 && (
          <>
            <p>{await say(c, 'resourceWith')}</p>
            <ul>
              {children.map((child) => (
                <li>{child}</li>
              ))}
            </ul>
          </>
        )}
        <Form form={bound} />
      </>
    )
    return showPage(resource, 'delete', title, body, c)
  }

  const remove = async (c: Context) => {
    const { refusal } = await record.at(keyIn(c)).remove(c)
    if (refusal) return reworded(refusal, c)
    flash(c, await say(c, 'resourceDeleted'))
    return c.redirect(await resource.urlOf('list', 'delete', c), 303)
  }

  return formRoutes(confirmation, {
    action: (c) => resource.urlOf('delete', 'delete', c),
    initial: (c) => orMissing(resource, 'delete', c, () => load(c)),
    page: ask,
    onSubmit: (_, c) => orMissing(resource, 'delete', c, () => remove(c)),
  })
}
