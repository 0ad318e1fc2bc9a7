// Everything of a form but its fields: the element, its heading, its buttons and its notice.
import type { Child } from 'hono/jsx'
import { withDescendants } from '../form/definition/plan.ts'
import type { Attrs } from '../form/definition/theme.ts'
import { mergeAttrs } from '../markup/html.tsx'
import {
  disinherit,
  leanDefaults,
  multipart,
  neverTriggered,
  noTimeout,
  type Request,
  request,
  scope,
} from '../markup/htmx.ts'
import { Notice } from '../markup/notice.tsx'
import { Buttons, DefaultButton } from './buttons.tsx'
import type { Renderer } from './renderer.ts'
import { RowValidation } from './requests.tsx'
import { UpdateButton } from './update.tsx'

/** What stands inside it: all fields, the author's own layout, or a wizard's step with its buttons. */
export type Body = 'fields' | 'own' | 'step'

type Texts = Record<'id' | 'token' | 'action' | 'url', string>

/** A control hides the form's property of the same name, and htmx relies on these. */
const NEEDED_BY_HTMX = ['before', 'closest', 'elements', 'enctype', 'form', 'matches', 'remove']

const canSendItself = ({ form }: Renderer): boolean =>
  Boolean(form.options.prefix) || !NEEDED_BY_HTMX.some((name) => form['~root'].parts.has(name))

/**
 * Whether a hidden input sends the form in its place. Errors then replace only the form's contents,
 * and any other reply a wrapper around it.
 */
export const hasStandIn = (renderer: Renderer): boolean =>
  Boolean(renderer.form.options.htmxSubmit) && !canSendItself(renderer)

const submitRequest = (options: Omit<Request, 'method' | 'overlap'>): Attrs => ({
  ...request({ ...options, method: 'post', overlap: 'drop' }),
  ...noTimeout,
  'data-hf-submit': '',
})

// In a span, because htmx calls `closest` on a requester's parent.
const StandIn = ({ renderer, id, action }: { renderer: Renderer; id: string; action: string }) => (
  <span hidden>
    <input
      type="hidden"
      form={`${id}-_void`}
      {...(renderer.form['~multipart'] && multipart)}
      {...submitRequest({
        url: action,
        trigger: `submit from:#${id}`,
        target: `#${id}`,
        busy: `#${id}`,
        include: `#${id} input,#${id} select,#${id} textarea`,
      })}
    />
  </span>
)

const formAttrs = ({ form }: Renderer, action: string, sendsItself: boolean): Attrs => ({
  method: form.options.method ?? 'post',
  action,
  'accept-charset': 'utf-8',
  enctype: form['~multipart'] ? 'multipart/form-data' : undefined,
  // The server's messages are the same everywhere, stay on the page, and can be translated.
  novalidate: true,
  ...(!sendsItself && neverTriggered),
  ...(form.options.htmxSubmit &&
    sendsItself &&
    submitRequest({ url: action, trigger: 'submit', target: 'this' })),
})

/** What the kinds in a form ask to have on its element, once each. */
const kindAttrs = ({ form, say, locale }: Renderer): Attrs => {
  const askers = new Set(withDescendants(form['~root']).map(({ kind }) => kind.formAttrs))
  return mergeAttrs(...[...askers].map((attrsOf) => attrsOf?.(say, locale)))
}

/** `html` holds `owner`, `summary`, `state`, `fields` and the form's words. */
export const formElement =
  (
    renderer: Renderer,
    { body, attrs, tag }: { body: Body; attrs: Attrs | undefined; tag: boolean },
  ) =>
  ({ id, token, action, url }: Texts, html: Record<string, Child>) => {
    const { classes, settings, templates, say, form } = renderer
    const { title, intro, caption, buttons = [{}], buttonsAt = 'bottom' } = form.options
    const labels = buttons.map((_, i) => html[`button${i}`])
    const update = <UpdateButton renderer={renderer} nodes={[form['~root']]} />
    const row = (extra?: Child) => (
      <Buttons renderer={renderer} labels={labels}>
        {extra}
      </Buttons>
    )
    const fields = [body === 'fields' && buttonsAt !== 'bottom' && row(), html.fields]
    const hasButtonsBelow = body === 'fields' && buttonsAt !== 'top'
    const footer = hasButtonsBelow ? row(update) : body !== 'step' && update
    const Tag = tag ? 'form' : 'div'
    const base = {
      id,
      class: classes.form,
      'data-hf-layout': settings.layout,
      'data-hf-warn': form.options.warnUnsaved ? '' : undefined,
      'data-hf-url': url,
      ...kindAttrs(renderer),
      ...scope,
      ...disinherit,
      ...leanDefaults,
    }
    // Forms cannot nest, so inside the host's the script has to add our empty one.
    const extra = tag
      ? formAttrs(renderer, action, canSendItself(renderer))
      : { 'data-hf-void': `${id}-_void` }
    const whole = (
      <>
        <Tag {...mergeAttrs(base, extra, attrs)}>
          {html.owner}
          <DefaultButton renderer={renderer} />
          <input type="hidden" name="_form" value={token} />
          {settings.hiddenInputs && (
            <div id={`${id}-_tokens`} hidden>
              {html.tokens}
            </div>
          )}
          {tag && hasStandIn(renderer) && <StandIn renderer={renderer} id={id} action={action} />}
          {html.state}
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
          <RowValidation renderer={renderer} formId={id} url={url} />
          <Notice
            text={say('failed')}
            tooLarge={form.options.htmxSubmit ? say('tooLarge') : undefined}
            class={classes.notice}
          />
        </Tag>
        {tag && <form id={`${id}-_void`} hidden />}
      </>
    )
    return hasStandIn(renderer) ? <div id={`${id}-_whole`}>{whole}</div> : whole
  }
