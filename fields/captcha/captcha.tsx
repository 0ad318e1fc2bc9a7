import type { Child } from 'hono/jsx'
import type { Field, FieldOptions } from '../../form/definition/field.ts'
import { createField } from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { NoParents, Parents } from '../../form/definition/parents.ts'
import { problem } from '../../form/messages/translate.ts'
import { resolveText } from '../../form/resolver/initialise.ts'
import { idList } from '../../markup/html.tsx'
import { type CaptchaOptions, type Challenge, examineOnce, renew } from './challenge.ts'
import { captchaMessages } from './messages.ts'

type Loaded = Challenge & { widget?: Child }

const kind: InternalKind<boolean, CaptchaOptions> = {
  name: 'captcha',
  messages: captchaMessages,
  limitsGuesses: true,
  attrs: ({ question }) => ({
    type: 'text',
    autocomplete: 'off',
    inputmode: question ? undefined : 'numeric',
  }),
  write: () => [],

  decode: async (field) => {
    if (!field.options.label) field.label = field.run.say('captcha')
    const challenge = await examineOnce(field)
    field.loaded = challenge
    return challenge.error ? problem(challenge.error) : true
  },

  load: async (field, isCarried = false): Promise<Loaded> => ({
    ...(await renew(field, field.loaded as Challenge, isCarried)),
    widget: await resolveText(field.options.provider?.widget, field.run),
  }),

  carry: ({ loaded, text }) => [
    ['._token', (loaded as Loaded).token ?? ''],
    ['', text],
  ],

  control: ({ attrs, field, say }) => {
    const { id, name } = attrs
    const { token, question, passed, widget } = field.loaded as Loaded
    return [
      question
        ? [
            <div id={`${id}-_question`} data-hf-question="">
              {question}
            </div>,
            <input
              {...attrs}
              aria-describedby={idList(`${id}-_question`, attrs['aria-describedby'])}
            />,
          ]
        : [<output id={id}>{passed ? say('captchaPassed') : ''}</output>, !passed && widget],
      <input type="hidden" name={`${name}._token`} value={token} />,
      // The honeypot. Its name is none that a browser or a password manager fills in.
      <label data-hf-unseen="" aria-hidden="true">
        {say('captchaTrap')}
        <input type="text" name={`${name}._note`} tabindex={-1} autocomplete="off" />
      </label>,
    ]
  },
}

/**
 * A question and a honeypot against spam, with no script and no outside service. It needs the
 * `secret` setting, and `store` where several processes share the site. It has no value.
 *
 * @example
 * defineForm('contact', { message, captcha: field.captcha() }, { secret })
 */
export const captcha = <D extends Parents = NoParents>(
  options?: CaptchaOptions &
    Pick<
      FieldOptions<never, never, true, D>,
      'label' | 'hint' | 'stepNumber' | 'dependsOn' | 'when' | 'messages' | 'attrs' | 'wrapperAttrs'
    >,
): Field<never, false> =>
  createField(kind, { required: true, live: false, storeAs: false, writeOnly: true, ...options })
