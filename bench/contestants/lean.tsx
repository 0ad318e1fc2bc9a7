// The JSX that a person would write for the same form: a label, a hint, a control with three htmx
// attributes and an error. It has no summary, ARIA or fallback, and its markup is much smaller.
import { type Contestant, labelOf, OPTIONS, SELECTS, TEXTS } from '../workload.ts'
import { judge } from './by-hand.ts'

const Row = ({ name, error, hint = '', children }) => (
  <div class="field">
    <label for={name}>{labelOf(name)}</label>
    {hint && <div class="hint">{hint}</div>}
    {children}
    <div id={`${name}-error`} class="error">
      {error}
    </div>
  </div>
)

const live = (name: string) => ({
  id: name,
  name,
  'hx-post': `/?validate=${name}`,
  'hx-trigger': 'change',
  'hx-target': `#${name}-error`,
})

export const LeanForm = ({ values = {}, errors = {} }) => (
  <form method="post">
    {TEXTS.map((name) => (
      <Row name={name} error={errors[name]}>
        <input type="text" {...live(name)} value={values[name]} required />
      </Row>
    ))}
    {SELECTS.map((name) => (
      <Row name={name} error={errors[name]}>
        <select {...live(name)} required>
          <option value="" />
          {OPTIONS.map(({ value, label }) => (
            <option value={value} selected={`${value}` === values[name]}>
              {label}
            </option>
          ))}
        </select>
      </Row>
    ))}
    <Row name="email" error={errors.email}>
      <input type="email" {...live('email')} value={values.email} required />
    </Row>
    <Row name="message" error={errors.message}>
      <textarea {...live('message')}>{values.message}</textarea>
    </Row>
    <Row name="agree" error={errors.agree}>
      <input type="checkbox" {...live('agree')} checked={Boolean(values.agree)} />
    </Row>
    <button type="submit">Submit</button>
  </form>
)

export const lean: Contestant = {
  blank: () => String(<LeanForm />),
  redraw: (body) => String(<LeanForm {...judge(body)} />),
  options: (list) =>
    String(
      <select>
        {list.map(({ value, label }) => (
          <option value={value}>{label}</option>
        ))}
      </select>,
    ),
}
