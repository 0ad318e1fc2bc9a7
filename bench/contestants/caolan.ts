// The `forms` package, with its own markup, which has no live validation and so is smaller.
import forms from 'forms'
import { type Choice, type Contestant, OPTIONS, SELECTS, TEXTS } from '../workload.ts'

const { fields, validators, widgets } = forms
const choicesOf = (list: Choice[]) => list.map(({ value, label }) => [value, label])
const lengths = [validators.minlength(2), validators.maxlength(40)]
const select = () =>
  fields.string({ required: true, widget: widgets.select(), choices: choicesOf(OPTIONS) })

const form = forms.create(
  {
    ...Object.fromEntries(
      TEXTS.map((name) => [name, fields.string({ required: true, validators: lengths })]),
    ),
    ...Object.fromEntries(SELECTS.map((name) => [name, select()])),
    email: fields.email({ required: true }),
    message: fields.string({ widget: widgets.textarea() }),
    agree: fields.boolean(),
  },
  { validatePastFirstError: true },
)

export const caolan: Contestant = {
  blank: () => form.toHTML(),
  redraw: (body) =>
    new Promise((resolve) => {
      const bound = form.bind(Object.fromEntries(new URLSearchParams(body)))
      bound.validate((_, judged) => resolve(judged.toHTML()))
    }),
  options: (list) => widgets.select().toHTML('list', { choices: choicesOf(list) }),
}
