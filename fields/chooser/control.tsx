// A chooser's markup. Its value is always in radio buttons or checkboxes, under a search box.
// While the script runs, the stylesheet shows a combobox in their place, which works them.
import type { InternalControl } from '../../form/definition/internal-kind.ts'
import { optionLabel } from '../../form/definition/options.ts'
import { UPDATE } from '../../markup/fallback.ts'
import { describedBy, variantOf } from '../../partials/control.tsx'
import { MAX_SEARCH } from '../../utils/search-text.ts'
import { type ChooserOptions, isUnanswered, searchOf } from './search.ts'

type Props = InternalControl<ChooserOptions>

const Combobox = ({ attrs: { id, size, placeholder }, field, label, say, classes }: Props) => {
  const { node, options, chosen } = field
  const choice = node.kind.choices?.multiple ? undefined : chosen[0]
  const isRequired =
    options.required === 'ifOffered' ? field.offered.length > 0 : Boolean(options.required)
  return (
    <input
      type="text"
      role="combobox"
      id={`${id}-_box`}
      value={searchOf(field) || (choice === undefined ? '' : optionLabel(choice))}
      class={classes.input}
      aria-label={label}
      aria-describedby={describedBy(id, node)}
      aria-controls={`${id}-_list`}
      aria-expanded="false"
      aria-autocomplete="list"
      aria-required={isRequired && !node.readOnly ? 'true' : undefined}
      aria-invalid={variantOf(field).invalid ? 'true' : undefined}
      placeholder={node.readOnly ? undefined : `${placeholder ?? say('search')}`}
      size={size ? Number(size) : undefined}
      autocomplete="off"
      spellcheck={false}
      maxlength={MAX_SEARCH}
      readonly={node.readOnly}
      disabled={options.disabled}
    />
  )
}

/** The script fills it in, putting each choice's label in place of `{text}`. */
const Chips = ({ attrs, label, say }: Props) => (
  <div
    role="toolbar"
    id={`${attrs.id}-_chips`}
    aria-label={say('chosenFor', { label })}
    data-hf-chips=""
    data-remove={say('removeChoice')}
    data-added={say('choiceAdded')}
    data-removed={say('choiceRemoved')}
  />
)

const SearchBox = ({ attrs, field, label, say, classes }: Props) => (
  <>
    <input
      type="search"
      id={`${attrs.id}-_search`}
      name={`${attrs.name}._search`}
      value={searchOf(field)}
      class={classes.input}
      aria-label={say('searchFor', { label })}
      aria-describedby={`${attrs.id}-_count ${attrs.id}-_error`}
      aria-invalid={variantOf(field).invalid ? 'true' : undefined}
      placeholder={say('search')}
      autocomplete="off"
      maxlength={MAX_SEARCH}
      autofocus={field.run.mode === 'update' && isUnanswered(field)}
      hidden={field.node.readOnly}
    />
    {!field.node.readOnly && (
      <button type="submit" class={classes.button} {...UPDATE}>
        {say('search')}
      </button>
    )}
  </>
)

export const chooserControl = (control: Props) => {
  const { attrs, children, field } = control
  // Fields that are drawn inside its options need those options in view.
  const isCombobox = field.node.nested.length === 0
  return (
    <div data-hf-chooser={isCombobox ? '' : undefined}>
      {isCombobox && field.node.kind.choices?.multiple && <Chips {...control} />}
      <div data-hf-search="">
        {isCombobox && <Combobox {...control} />}
        <SearchBox {...control} />
      </div>
      <div
        {...{ ...attrs, name: undefined, size: undefined, placeholder: undefined }}
        aria-live={isCombobox ? undefined : 'polite'}
        data-hf-matches=""
      >
        {children}
      </div>
    </div>
  )
}
