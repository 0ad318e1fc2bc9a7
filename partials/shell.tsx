// Everything of a form but its fields: the element, its heading, its buttons and its notice.
import type { Child } from 'hono/jsx'
import type { Attrs } from '../form/look.ts'
import { request, scope } from '../widgets/htmx.ts'
import { mergeAttrs } from '../widgets/markup.tsx'
import { Notice } from '../widgets/notice.tsx'
import { Buttons, DefaultButton, UpdateButton } from './buttons.tsx'
import type { Sheet, Style } from './sheet.ts'

export interface ShellOptions {
  /** Your own layout of `<Field>`s and buttons, in place of all fields and the form's buttons. */
  children?: Child
  /** Attributes for the `<form>` element. */
  attrs?: Attrs
  /** `false` draws no `<form>` element, for fields that go inside one of your own. */
  tag?: boolean
}

type Texts = Record<'id' | 'token' | 'action', string>

const formAttrs = ({ form }: Style, action: string): Attrs => ({
  method: form.options.method ?? 'post',
  action,
  'accept-charset': 'utf-8',
  enctype: form['~multipart'] ? 'multipart/form-data' : undefined,
  // The server's messages are the same everywhere, stay on the page, and can be translated.
  novalidate: true,
  ...(form.options.htmxSubmit &&
    request({ method: 'post', url: action, trigger: 'submit', target: 'this', overlap: 'drop' })),
})

/** `html` holds `summary`, `kept`, `fields` and the form's words. */
export const shell =
  (style: Style, { children, attrs, tag = true }: ShellOptions, layout?: Sheet['layout']) =>
  ({ id, token, action }: Texts, html: Record<string, Child>) => {
    const { classes, settings, templates, say, form } = style
    const { title, intro, caption, buttons = [], buttonsAt = 'bottom' } = form.options
    const labels = buttons.map((_, i) => html[`button${i}`])
    const update = <UpdateButton style={style} nodes={[form['~root']]} />
    const row = (extra?: Child) => (
      <Buttons style={style} labels={labels}>
        {extra}
      </Buttons>
    )
    const [fields, footer] =
      children !== undefined
        ? [children, update]
        : layout
          ? [layout(labels)]
          : [
              [buttonsAt !== 'bottom' && row(), html.fields],
              buttonsAt === 'top' ? update : row(update),
            ]
    const Tag = tag ? 'form' : 'div'
    const base = { id, class: classes.form, 'data-hf-layout': settings.layout, ...scope }
    // Forms cannot nest, so inside the host's the script has to add our empty one.
    const extra = tag ? formAttrs(style, action) : { 'data-hf-void': `${id}-_void` }
    return (
      <>
        <Tag {...mergeAttrs(base, extra, attrs)}>
          <DefaultButton style={style} />
          <input type="hidden" name="_form" value={token} />
          {settings.hiddenInputs && (
            <div id={`${id}-_tokens`} hidden>
              {html.tokens}
            </div>
          )}
          {html.kept}
          {templates.form({
            heading: [
              title && <h2 class={classes.title}>{html.title}</h2>,
              intro && <div class={classes.intro}>{html.intro}</div>,
            ],
            summary: html.summary,
            fields,
            buttons: footer,
            caption: caption && <div class={classes.caption}>{html.caption}</div>,
          })}
          <Notice text={say('failed')} class={classes.notice} />
        </Tag>
        {tag && <form id={`${id}-_void`} hidden />}
      </>
    )
  }
