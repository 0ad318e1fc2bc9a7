import type { Child } from 'hono/jsx'
import type { Names } from '../form/data.ts'
import type { Fields } from '../form/field.ts'
import type { Attrs } from '../form/look.ts'
import { hasUpload } from '../form/plan.ts'
import { request, scope } from '../widgets/htmx.ts'
import { element, markup, mergeAttrs, toHtml } from '../widgets/markup.tsx'
import { Notice } from '../widgets/notice.tsx'
import { type BoundForm, fieldNamed } from './bound.ts'
import { Buttons, DefaultButton, UpdateButton } from './buttons.tsx'
import { customField, fieldHtml, fieldsHtml } from './draw.tsx'
import { drawOnce, type Style } from './sheet.ts'
import { summaryHtml } from './summary.tsx'

export interface FormProps<F extends Fields> {
  form: BoundForm<F>
  /** Your own layout of `<Field>`s and buttons, in place of all fields and the form's buttons. */
  children?: Child
  /** Attributes for the `<form>` element. */
  attrs?: Attrs
  /** `false` draws no `<form>` element, for fields that go inside one of your own. */
  tag?: boolean
}

type Texts = Record<'id' | 'token' | 'action', string>
type Html = Record<
  'title' | 'intro' | 'caption' | 'summary' | 'kept' | 'fields' | `button${number}`,
  Child
>

const formAttrs = ({ form }: Style, action: string): Attrs => ({
  method: form.options.method ?? 'post',
  action,
  enctype: hasUpload(form['~root']) ? 'multipart/form-data' : undefined,
  // The server's messages are the same everywhere, stay on the page, and can be translated.
  novalidate: true,
  ...(form.options.htmxSubmit &&
    request({ method: 'post', url: action, trigger: 'submit', target: 'this', overlap: 'drop' })),
})

const shell =
  (style: Style, { children, attrs, tag = true }: Omit<FormProps<Fields>, 'form'>) =>
  ({ id, token, action }: Texts, html: Html) => {
    const { classes, settings, templates, say } = style
    const { title, intro, caption, buttons = [], buttonsAt = 'bottom' } = style.form.options
    const labels = buttons.map((_, i) => html[`button${i}`])
    const update = <UpdateButton style={style} />
    const row = (extra?: Child) => (
      <Buttons style={style} labels={labels}>
        {extra}
      </Buttons>
    )
    const own = children !== undefined
    const Tag = tag ? 'form' : 'div'
    const base = { id, class: classes.form, 'data-hf-layout': settings.layout, ...scope }
    // Forms cannot nest, so inside the host's the script has to add our empty one.
    const extra = tag ? formAttrs(style, action) : { 'data-hf-void': `${id}-_void` }
    return (
      <>
        <Tag {...mergeAttrs(base, extra, attrs)}>
          <DefaultButton style={style} />
          <input type="hidden" name="_form" value={token} />
          {html.kept}
          {templates.form({
            heading: [
              title && <h2 class={classes.title}>{html.title}</h2>,
              intro && <div class={classes.intro}>{html.intro}</div>,
            ],
            summary: html.summary,
            fields: own ? children : [buttonsAt !== 'bottom' && row(), html.fields],
            buttons: own || buttonsAt === 'top' ? update : row(update),
            caption: caption && <div class={classes.caption}>{html.caption}</div>,
          })}
          <Notice text={say('failed')} class={classes.notice} />
        </Tag>
        {tag && <form id={`${id}-_void`} hidden />}
      </>
    )
  }

/**
 * Draws a form: its error summary, fields and buttons.
 *
 * @example
 * <Form form={form} />
 *
 * <Form form={form}>
 *   <Field form={form} name="email" />
 *   <button type="submit">Subscribe</button>
 * </Form>
 */
export const Form = <F extends Fields>({ form, ...custom }: FormProps<F>) => {
  const sheet = form['~sheet']
  const { style, root, words, id, token, action } = sheet
  const kept = sheet.kept.map(([name, value]) => <input type="hidden" name={name} value={value} />)
  const html: Record<string, string> = {
    summary: summaryHtml(sheet),
    kept: kept.length > 0 ? toHtml(kept) : '',
    fields: custom.children === undefined ? fieldsHtml(sheet, root.children) : '',
  }
  const { buttons, ...rest } = words
  const spoken = {
    ...rest,
    ...Object.fromEntries(buttons.map((label, i) => [`button${i}`, label])),
  }
  const texts = { id, token, action }
  if (Object.keys(custom).length > 0) {
    const slots = Object.entries(html).map(([key, value]) => [key, markup(value)])
    return shell(style, custom)(texts, { ...spoken, ...Object.fromEntries(slots) })
  }
  for (const [key, child] of Object.entries(spoken)) html[key] = toHtml(child)
  return markup(
    drawOnce(style, root.node, 'form', shell(style, {}), texts, html as Record<keyof Html, string>),
  )
}

export interface FieldProps<F extends Fields> {
  form: BoundForm<F>
  name: NoInfer<Names<F>>
  /** A control of your own. Spread `form.field(name).attrs` on it. */
  children?: Child
  /** Leaves out the label and hint as well, and keeps only the error and the live behaviour. */
  bare?: boolean
}

/**
 * Draws one field anywhere inside a `<Form>`.
 *
 * @example
 * <Field form={form} name="address.city" />
 */
export const Field = <F extends Fields>({ form, name, children, bare }: FieldProps<F>) => {
  const sheet = form['~sheet']
  const field = fieldNamed(sheet, name)
  return children === undefined && !bare
    ? markup(fieldHtml(sheet, field))
    : element(customField(sheet, field, { children, bare }))
}
