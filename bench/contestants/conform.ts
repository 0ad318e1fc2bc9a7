// Conform with React, with its own markup, which has no live validation and so is smaller.
import {
  getFormProps,
  getInputProps,
  getSelectProps,
  getTextareaProps,
  useForm,
} from '@conform-to/react'
import { getValibotConstraint, parseWithValibot } from '@conform-to/valibot'
import { createElement as h } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import * as v from 'valibot'
import { type Choice, type Contestant, labelOf, OPTIONS, SELECTS, TEXTS } from '../workload.ts'

const keys = OPTIONS.map(({ value }) => `${value}`)
const schema = v.object({
  ...Object.fromEntries(
    TEXTS.map((name) => [name, v.pipe(v.string(), v.minLength(2), v.maxLength(40))]),
  ),
  ...Object.fromEntries(SELECTS.map((name) => [name, v.picklist(keys)])),
  email: v.pipe(v.string(), v.rfcEmail()),
  message: v.optional(v.string()),
  agree: v.optional(v.boolean()),
})
const constraint = getValibotConstraint(schema)

const optionsOf = (list: Choice[]) =>
  list.map(({ value, label }) => h('option', { key: value, value }, label))

const frame = (meta, control) =>
  h(
    'div',
    { key: meta.name },
    h('label', { htmlFor: meta.id }, labelOf(meta.name)),
    control,
    h('div', { id: meta.errorId }, meta.errors),
  )
const input = (meta, type) => frame(meta, h('input', getInputProps(meta, { type })))

const ConformForm = ({ lastResult }) => {
  const [form, fields] = useForm({ id: 'f', lastResult, constraint })
  return h(
    'form',
    { method: 'post', ...getFormProps(form) },
    TEXTS.map((name) => input(fields[name], 'text')),
    SELECTS.map((name) =>
      frame(fields[name], h('select', getSelectProps(fields[name]), optionsOf(OPTIONS))),
    ),
    input(fields.email, 'email'),
    frame(fields.message, h('textarea', getTextareaProps(fields.message))),
    input(fields.agree, 'checkbox'),
    h('button', { type: 'submit' }, 'Submit'),
  )
}

export const conform: Contestant = {
  blank: () => renderToStaticMarkup(h(ConformForm)),
  redraw: (body) => {
    const lastResult = parseWithValibot(new URLSearchParams(body), { schema }).reply()
    return renderToStaticMarkup(h(ConformForm, { lastResult }))
  },
  options: (list) => renderToStaticMarkup(h('select', null, optionsOf(list))),
}
