import type { InternalControl } from '../../form/definition/internal-kind.ts'
import { withCount } from './count.tsx'

/** The stylesheet shows the button while the script runs, with the word that fits the input's type. */
export const passwordControl = (control: InternalControl<{ maxLength?: number }>) => {
  const { label, say, classes } = control
  return withCount(control, (attrs) => (
    <div data-hf-password="">
      {/* Once it shows, a browser would otherwise correct it, and send it to a spelling service. */}
      <input spellcheck={false} autocapitalize="none" {...attrs} />
      <button
        type="button"
        class={classes.button}
        aria-controls={control.attrs.id}
        disabled={Boolean(attrs.disabled)}
        data-text={say('passwordShown')}
        data-password={say('passwordHidden')}
      >
        <span>{say('showPassword')}</span>
        <span>{say('hidePassword')}</span>
        <span data-hf-unseen=""> {label}</span>
      </button>
    </div>
  ))
}
