// The captcha's questions, and the tokens that carry them. A token holds a question and the
// signatures of its answers, or no question at all: then it is a pass, earned by an earlier answer.
import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { Text } from '../../form/definition/field.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { textAt } from '../../form/resolver/input.ts'
import { rootOf } from '../../form/resolver/walk.ts'
import {
  expiryOf,
  newTicket,
  now,
  seal,
  sign,
  type Ticket,
  unseal,
} from '../../form/storage/signing.ts'
import { hasStore } from '../../form/storage/store.ts'
import { hasGuessed } from '../../form/validation/guesses.ts'
import type { MaybePromise } from '../../utils/async.ts'
import { checkedLimit } from '../../utils/limit.ts'
import { tidy } from '../../utils/tidy.ts'
import { memorySpender, spendInStore } from './spent.ts'

export interface Question {
  text: string
  /** Each answer that is right. Case and extra spaces do not count. */
  answers: readonly string[]
}

export interface CaptchaOptions {
  /** Makes a question of your own. By default it is a small sum. */
  question?: (locale: string, c: Context) => MaybePromise<Question>
  /** An outside service that takes the question's place. */
  provider?: {
    widget: Text<Child>
    /** The name of the input that the widget adds to the form. */
    name: string
    /** Only `true` passes. */
    verify(response: string, c: Context): MaybePromise<boolean>
  }
  /** For how many seconds a question can be answered, and a pass counts: 1,800 by default. */
  expiresIn?: number
  /** `false` asks anew after every failed submit, as where a field's `check` judges a voucher code. */
  remember?: boolean
}

type Captcha = FieldState<CaptchaOptions>

/** Where a captcha stands. Without a token, the next page needs a new one. */
export interface Challenge {
  token?: string
  question?: string | undefined
  /** When the pass expires, if there is one. */
  passed?: number
  /** The pass was earned by this very post. */
  isNew?: boolean
  /** The code of what is wrong. */
  error?: string
}

const lifetimeOf = ({ options }: Captcha) => checkedLimit('expiresIn', options.expiresIn ?? 1800)

const deadline = (field: Captcha) => now() + lifetimeOf(field)

const signAnswer = (field: Captcha, ticket: Ticket, answer: string) =>
  sign(field, `answer ${ticket} ${tidy(answer)}`)

const spendInMemory = memorySpender(8 * 2 ** 20)

const spend = (field: Captcha, ticket: Ticket) =>
  hasStore(field)
    ? spendInStore(field, ticket)
    : spendInMemory(ticket, expiryOf(ticket) - lifetimeOf(field))

/** Asks the provider. One that is down has verified nothing. */
const isVerified = async ({ options: { provider }, c, name }: Captcha): Promise<boolean> => {
  const response = provider && (await c.req.parseBody())[provider.name]
  if (!response || typeof response !== 'string') return false
  try {
    const verdict: unknown = await provider.verify(response, c)
    if (verdict && verdict !== true) {
      throw new TypeError(`The \`verify\` of field "${name}" must give true or false`)
    }
    return verdict === true
  } catch (error) {
    // An HTTPException is the reply that the app chose.
    if ('getResponse' in Object(error)) throw error
    console.error(error)
    return false
  }
}

const examine = async (field: Captcha): Promise<Challenge> => {
  const { provider } = field.options
  const token = textAt(field.input, '_token')
  const [ticket, question, ...answers] =
    (token && (await unseal<[Ticket, ...string[]]>(field, token))) || []
  const unchanged = ticket ? { token, question, passed: question ? 0 : expiryOf(ticket) } : {}
  // An Update judges nothing, or it would be a way to try answers for free.
  if (field.run.drawOnly) return unchanged

  const wrong = { error: 'captchaWrong' }
  const right = { passed: deadline(field), isNew: true }
  if (textAt(field.input, '_note')) return wrong
  if (provider && !ticket) return (await isVerified(field)) ? right : wrong
  if (question && !field.text.trim()) return { ...unchanged, error: 'captchaRequired' }
  if (!ticket || !(await spend(field, ticket))) return { error: 'captchaExpired' }
  if (!question) return { passed: expiryOf(ticket) }
  // Text that is invisible or too long tidies to nothing, as a blank among the answers does.
  if (!tidy(field.text)) return wrong
  return answers.includes(await signAnswer(field, ticket, field.text)) ? right : wrong
}

const examined = new WeakMap<Context, Map<string, Promise<Challenge>>>()

/** A request may be judged several times, and a token can be spent only once. */
export const examineOnce = (field: Captcha): Promise<Challenge> => {
  const byField = examined.get(field.c) ?? new Map()
  const key = `${rootOf(field).node.key} ${field.name} ${field.unbound}`
  if (!byField.has(key)) examined.set(field.c, byField.set(key, examine(field)))
  return byField.get(key)
}

const sum = ({ run }: Captcha): Question => {
  const [a = 0, b = 0] = crypto.getRandomValues(new Uint8Array(2)).map((byte) => (byte % 9) + 1)
  return { text: run.say('captchaSum', { a, b }), answers: [`${a + b}`] }
}

/** A wizard that moves on from the captcha's step carries the pass, since nothing has failed yet. */
const keepsPass = ({ options, c }: Captcha, { isNew }: Challenge, isCarried: boolean) =>
  !hasGuessed(c) && (options.remember !== false || (isCarried && isNew))

/** What the next page carries: the same token, a new pass or a new question. */
export const renew = async (
  field: Captcha,
  challenge: Challenge,
  isCarried: boolean,
): Promise<Challenge> => {
  const { question, provider } = field.options
  const { token, passed } = challenge
  if (token) return challenge
  field.texts = []
  if (passed && keepsPass(field, challenge, isCarried))
    return { passed, token: await seal(field, [newTicket(passed)]) }
  if (provider) return {}
  const { text, answers } = (await question?.(field.run.locale, field.c)) ?? sum(field)
  if (!text?.trim()) throw new Error(`The question of field "${field.name}" has no text`)
  if (!answers.some((answer) => tidy(answer))) {
    throw new Error(`The question of field "${field.name}" has no answer of 1 to 100 characters`)
  }
  const ticket = newTicket(deadline(field))
  const signed = await Promise.all(answers.map((answer) => signAnswer(field, ticket, answer)))
  return { question: text, token: await seal(field, [ticket, text, ...signed]) }
}
