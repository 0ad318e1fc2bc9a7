// The pieces of a live widget's GET form.

import type { Child } from 'hono/jsx'
import type { Option } from '../../form/definition/options.ts'
import type { Attrs } from '../../form/definition/theme.ts'
import { coreMessages } from '../../form/messages/english.ts'
import { hiddenInputs } from '../../markup/html.tsx'
import { Options } from '../../markup/options.tsx'
import { OwnForm } from '../../partials/own-form.tsx'
import { MAX_SEARCH, searchable } from '../../utils/search-text.ts'
import type { StateChanges, WidgetView } from './widget.tsx'

const { prompt, update, yes, no } = coreMessages

/** The words of forms that these controls say too. */
export const controlMessages = { prompt, update, yes, no }

export const searchText = (view: WidgetView): string => searchable(view.get('q')).trim()

/** Every one of `keys` removed. */
export const without = (keys: readonly string[]): StateChanges =>
  Object.fromEntries(keys.map((key) => [key, null]))

interface StateFormProps {
  view: WidgetView
  /** The form's own controls hold these keys. It carries the rest of the page's state along. */
  sends: readonly string[]
  attrs?: Attrs
  children: Child
}

export const StateForm = ({ view, sends, attrs, children }: StateFormProps) => (
  // Without autocomplete, Back cannot restore a control that disagrees with what is drawn.
  <OwnForm
    attrs={{
      method: 'get',
      action: `${view.path}#${view.id()}`,
      autocomplete: 'off',
      class: 'hf-controls',
      ...attrs,
    }}
  >
    {hiddenInputs([...view.query(without(sends))])}
    {children}
  </OwnForm>
)

const Labelled = ({ id, label, children }: { id: string; label: string; children: Child }) => (
  <div class="hf-control">
    <label for={id}>{label}</label>
    {children}
  </div>
)

export const SearchBox = ({ view, attrs }: { view: WidgetView; attrs?: Attrs }) => (
  <Labelled id={view.id('q')} label={view.say('gridSearch')}>
    <input
      type="search"
      id={view.id('q')}
      name={view.name('q')}
      value={searchText(view)}
      maxlength={MAX_SEARCH}
      {...attrs}
    />
  </Labelled>
)

interface MenuProps {
  id: string
  name: string
  label: string
  options: readonly Option[]
  /** The key of the chosen option. */
  chosen: string | undefined
  /** The label of a blank first option. */
  prompt?: string | undefined
  attrs?: Attrs
}

export const Menu = ({ id, name, label, options, chosen, prompt, attrs }: MenuProps) => (
  <Labelled id={id} label={label}>
    <select id={id} name={name} {...attrs}>
      <Options options={options} selected={chosen ?? null} prompt={prompt} />
    </select>
  </Labelled>
)

export const Submit = ({ attrs, children }: { attrs?: Attrs; children: Child }) => (
  <button type="submit" class="hf-button" {...attrs}>
    {children}
  </button>
)
