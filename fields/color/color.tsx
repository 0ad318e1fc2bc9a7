// A native colour input cannot be blank, so the value is in a text input with the picker beside it.
import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import { problem } from '../../form/messages/translate.ts'
import { isStored } from '../../form/records/loaded.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { storedValue, write } from '../../form/resolver/initialise.ts'
import { type Input, textAt, textsOf } from '../../form/resolver/input.ts'
import { drawnDigests } from '../../form/resolver/page.ts'
import { toArray } from '../../utils/collections.ts'
import { digest } from '../../utils/digest.ts'
import { type InputOptions, inputAttrs } from '../text/text.tsx'
import { colorMessages } from './messages.ts'
import { hexOf } from './read-color.ts'

const PICKED = '_picked'
const DRAWN = '_drawn'

/** Looks empty, but is not white: picking the colour that is already there cannot be noticed. */
const NO_COLOR = '#fefdfe'

const swatchOf = (text: string) => hexOf(text) ?? NO_COLOR

/** With scripts off nothing copies a pick into the text, so it counts if the text was left alone. */
const pickedWithoutScript = (input: Input | undefined): string | undefined => {
  const text = textsOf(input).at(-1) ?? ''
  if (textAt(input, DRAWN) !== text) return undefined
  const picked = hexOf(textAt(input, PICKED) ?? '')
  // The script, too, sets the picker to no colour when it cannot read the text.
  return picked === swatchOf(text) || picked === NO_COLOR ? undefined : picked
}

/** A stored `red` or `#11223380` must not stand in the way of saving the rest of its record. */
const readUnknown = (text: string, field: FieldState) => {
  const [stored] = write(field, storedValue(field))
  // Someone else may have replaced the one that the page was drawn with.
  if (stored === text || drawnDigests(field)?.[0] === digest(text)) {
    if (stored && isStored(field)) return stored
    // Like a choice that is no longer on offer, it is kept by `patch` but is not let into `data`.
    if (!field.options.required) return null
  }
  return problem('color', { example: '#2b52d4' })
}

/**
 * A colour, as `#rrggbb`. It is typed or picked, and unlike a native picker it can be blank.
 *
 * @example
 * field.color({ label: 'Highlight', default: '#2b52d4' })
 */
export const color = defineInternalKind<string, InputOptions>({
  name: 'color',
  messages: colorMessages,
  attrs: (options) => ({
    type: 'text',
    dir: 'ltr',
    autocapitalize: 'none',
    spellcheck: 'false',
    ...inputAttrs({ placeholder: '#rrggbb', ...options }),
  }),
  sentTexts: (input) => toArray(pickedWithoutScript(input) ?? textsOf(input)),
  decode: (field) => {
    const picked = !field.unbound && pickedWithoutScript(field.input)
    if (picked) field.texts = [picked]
    const text = (field.options.filter?.(field.text) ?? field.text).trim()
    return text === '' ? null : (hexOf(text) ?? readUnknown(text, field))
  },
  write: (value) => hexOf(`${value}`) ?? `${value}`.replace(/[\r\n]/g, '').trim(),
  control: ({ attrs, text, label, say }) => (
    <div data-hf-color={NO_COLOR}>
      <input {...attrs} />
      <input
        type="color"
        name={`${attrs.name}.${PICKED}`}
        value={swatchOf(text)}
        aria-label={say('colorPick', { label })}
        disabled={Boolean(attrs.disabled || attrs.readonly)}
      />
      <input type="hidden" name={`${attrs.name}.${DRAWN}`} value={text} />
    </div>
  ),
})
