import type { Control } from '../../form/definition/kind.ts'
import type { Bounds } from '../number/number.ts'
import { monthsIn } from './read-date.ts'

type Props = Omit<Control<Bounds<string>>, 'field'> & { format: string }

/** Where the year, month and day stand in a format: `2-1-0` for `DD/MM/YYYY`. */
const orderOf = (format: string): string => {
  const letters = format.match(/Y{4}|M+|D+/g)?.map(([letter]) => letter) ?? []
  return ['Y', 'M', 'D'].map((letter) => letters.indexOf(letter)).join('-')
}

/** A typed date, and a button that opens the picker of a date input that is never seen or sent. */
export const WithCalendar = ({ attrs, label, options, format, locale, say, classes }: Props) => (
  <div
    data-hf-calendar={format}
    data-hf-order={orderOf(format)}
    data-hf-months={monthsIn(format, locale).join('|')}
  >
    <input {...attrs} />
    {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: it is out of the tab order */}
    <input type="date" min={options.min} max={options.max} tabindex={-1} aria-hidden="true" />
    <button
      type="button"
      class={classes.button}
      aria-label={say('openCalendar', { label })}
      disabled={Boolean(attrs.disabled || attrs.readonly)}
    >
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
        <path d="M2 3.5h12V14H2zM2 7h12M5 1.5v3M11 1.5v3" fill="none" stroke="currentColor" />
      </svg>
    </button>
  </div>
)
