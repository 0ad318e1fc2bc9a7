// The toolkit's markup, written by hand in hono/jsx.
import { raw } from 'hono/html'
import { type Choice, type Contestant, labelOf, OPTIONS, SELECTS, TEXTS } from '../workload.ts'
import { judge, type Texts } from './by-hand.ts'

const PROMPT = raw('Choose&hellip;')

const OptionList = ({ list, selected }: { list: Choice[]; selected?: number }) =>
  list.map(({ value, label }) => (
    <option value={value} selected={value === selected}>
      {label}
    </option>
  ))

const Frame = ({ name, error, required = false, tick = false, children }) => (
  <div
    class={tick ? 'hf-tick' : 'hf-field'}
    id={`f-${name}-_field`}
    data-hf-field={tick ? 'tick' : 'field'}
  >
    {tick && children}
    <label
      class={tick ? undefined : 'hf-label'}
      data-hf-required={required ? '' : undefined}
      for={`f-${name}`}
    >
      {labelOf(name)}
    </label>
    {!tick && children}
    <div id={`f-${name}-_error`} class="hf-error" aria-live="polite" data-hf-error="">
      {error && (
        <div>
          <span data-hf-unseen="">Error: </span>
          {error}
        </div>
      )}
    </div>
    <input
      type="hidden"
      form="f-_void"
      id={`f-${name}-_validate`}
      data-hf-request=""
      hx-post={`/?_form=f&_validate=${name}`}
      hx-trigger={`change from:#f-${name}-_field`}
      hx-target={`#f-${name}-_error`}
      hx-include={`#f-${name}-_field`}
      hx-indicator="this"
      hx-sync={`#f-${name}-_validate:replace`}
      hx-swap="none ignoreTitle:true"
      hx-select=""
      hx-confirm=""
      hx-push-url="false"
      hx-replace-url="false"
      hx-request={'"timeout":15000'}
      hx-config="timeout:15000"
    />
  </div>
)

const Summary = ({ errors }: { errors: Texts }) => (
  <div id="f-_summary" class="hf-summary" role="alert" tabindex={-1} autofocus>
    <h2 class="hf-summary-title">There is a problem</h2>
    <ul>
      {Object.entries(errors).map(([name, message]) => (
        <li>
          <a href={`#f-${name}`} data-hf-to="">
            {message}
          </a>
        </li>
      ))}
    </ul>
  </div>
)

export const HandForm = ({ values = {}, errors = {} }: { values?: Texts; errors?: Texts }) => {
  const tied = (name: string) => ({
    id: `f-${name}`,
    name,
    'aria-describedby': `f-${name}-_error`,
    'aria-invalid': errors[name] ? 'true' : undefined,
  })
  return (
    <>
      <form
        id="f"
        class="hf-form"
        data-hf=""
        hx-disinherit="*"
        hx-boost="false"
        hx-history="false"
        hx-boost:inherited="false"
        method="post"
        action="/"
        accept-charset="utf-8"
        novalidate
      >
        <button type="submit" hidden />
        <input type="hidden" name="_form" value="f" />
        {Object.keys(errors).length > 0 && <Summary errors={errors} />}
        {TEXTS.map((name) => (
          <Frame name={name} error={errors[name]} required>
            <input
              class="hf-input"
              type="text"
              minlength={2}
              maxlength={40}
              required
              value={values[name] ?? ''}
              {...tied(name)}
            />
          </Frame>
        ))}
        {SELECTS.map((name) => (
          <Frame name={name} error={errors[name]} required>
            <select class="hf-select" required {...tied(name)}>
              <option value="" selected={!values[name]}>
                {PROMPT}
              </option>
              <OptionList list={OPTIONS} selected={Number(values[name])} />
            </select>
          </Frame>
        ))}
        <Frame name="email" error={errors.email} required>
          <input
            class="hf-input"
            type="email"
            required
            value={values.email ?? ''}
            {...tied('email')}
          />
        </Frame>
        <Frame name="message" error={errors.message}>
          <textarea
            class="hf-textarea"
            rows={5}
            {...tied('message')}
          >{`\n${values.message ?? ''}`}</textarea>
        </Frame>
        <Frame name="agree" error={errors.agree} tick>
          <input
            class="hf-checkbox"
            type="checkbox"
            checked={Boolean(values.agree)}
            {...tied('agree')}
          />
        </Frame>
        <div class="hf-buttons" data-hf-buttons="">
          <button type="submit" class="hf-primary-button">
            Submit
          </button>
        </div>
        <p
          role="alert"
          data-hf-notice="The server could not be reached, or did not answer as expected. Try again, or reload."
        />
      </form>
      <form id="f-_void" hidden />
    </>
  )
}

export const jsx: Contestant = {
  blank: () => String(<HandForm />),
  redraw: (body) => String(<HandForm {...judge(body)} />),
  options: (list) => String(<OptionList list={list} />),
}
