import type { Child } from 'hono/jsx'
import { type CaptchaOptions, type Challenge, examine, renew } from '../../form/challenge.ts'
import { uploads } from '../../form/english/uploads.ts'
import type { Field, FieldOptions } from '../../form/field.ts'
import { defineKind } from '../../form/kind.ts'
import { problem } from '../../form/messages.ts'
import { speak } from '../../form/open.ts'
import type { NoParents, Parents } from '../../form/parents.ts'

type Loaded = Challenge & { widget?: Child }

const make = defineKind<boolean, CaptchaOptions>(
  {
    name: 'captcha',
    messages: uploads,
    attrs: ({ question }) => ({
      type: 'text',
      autocomplete: 'off',
      inputmode: question ? undefined : 'numeric',
    }),
    write: () => [],

    decode: async (field) => {
      if (!field.options.label) field.label = field.run.say('captcha')
      // A wizard resolves a request twice, and a token can be spent only once.
      const challenge = await field.run.once([examine, field.name], () => examine(field))
      field.loaded = challenge
      return challenge.error ? problem(challenge.error) : true
    },

    load: async (field): Promise<Loaded> => ({
      ...(await renew(field, field.loaded as Challenge)),
      widget: await speak(field.options.provider?.widget, field.run),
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
                aria-describedby={`${id}-_question ${attrs['aria-describedby']}`}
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
  },
  { required: true, live: false, storeAs: false, writeOnly: true },
)

/**
 * A question and a honeypot against spam, with no script and no outside service. It needs the
 * `secret` setting, and `store` makes each question good for one attempt. It has no value.
 *
 * @example
 * defineForm('contact', { message, captcha: field.captcha() }, { secret, store })
 */
export const captcha = make as unknown as <D extends Parents = NoParents>(
  options?: CaptchaOptions &
    Pick<
      FieldOptions<never, never, true, D>,
      'label' | 'hint' | 'stepNumber' | 'dependsOn' | 'when' | 'messages' | 'attrs' | 'wrapperAttrs'
    >,
) => Field<never, false>
