// Counts the characters of a text whose length is limited.
import { announce } from '../../public/announce.ts'
import { debounce } from '../../public/debounce.ts'
import {
  attribute,
  type Control,
  closest,
  controlOf,
  FIELD,
  FORM,
  on,
  part,
  setAttribute,
} from '../../public/dom.ts'

/** The share of the limit from which the count is worth a mention. */
const NEAR = 0.8
const PAUSE_MS = 1000

/** Brings a field's count up to date, and gives its words if the limit is near. */
const count = (field: Element): string | undefined => {
  const counter = part(field, 'count')
  const form = closest(field, FORM)
  if (!form || !counter?.matches('[data-hf-count]')) return
  const text = controlOf<Control>(field)?.value ?? ''
  const limit = Number(attribute(counter, 'data-hf-count'))
  const locale = attribute(form, 'data-hf-locale')
  const resting = attribute(counter, 'data-hf-resting')
  const { length } = counter.matches('[data-hf-spaces]') ? text : text.trim()
  const isOver = length > limit
  const isNear = length >= limit * NEAR
  const number = Math.abs(limit - length)
  const plural = new Intl.PluralRules(locale).select(number)
  const template = attribute(form, `data-hf-${isOver ? 'over' : 'left'}-${plural}`)
  const words = template.replaceAll('{count}', number.toLocaleString(locale))
  counter.textContent = isNear || (resting && text) ? words : resting
  setAttribute(counter, 'data-hf-over', isOver)
  return isNear ? words : undefined
}

on('focusin', FIELD, count)

const announceAfterPause = debounce((field: Element, words?: string) => {
  if (words && field.matches(':focus-within')) announce(words, field)
}, PAUSE_MS)

on('input', FIELD, (field) => announceAfterPause(field, count(field)))
