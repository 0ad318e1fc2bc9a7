import { Hono } from 'hono'
import { expect, test, vi } from 'vitest'
import { defineForm, field, invalid, rule, wizardRoutes } from '../index.ts'
import { errorsIn, tagOf } from '../test/mount.ts'

const firm = field.checkbox()
const email = field.text({ required: true })
const again = field.text()
const fields = {
  email,
  firm,
  vat: field.text({ required: true, default: 'DE', dependsOn: { firm }, when: ({ firm }) => firm }),
  again,
  notes: field.rows(field.textarea({ trim: false })),
  password: field.password({ required: true }),
}
const form = defineForm('w', fields, { rules: [rule.equal(again, email)] })
const steps = [
  { title: 'You', fields: ['email', 'firm'] },
  { title: 'Firm', fields: ['vat'] },
  { title: 'More', fields: ['again', 'notes'] },
]

/** Acts as a browser does: sends back the page's hidden inputs with what is typed. */
const start = async (onSubmit = (data, c) => c.json(data), wizard = { form, steps }) => {
  const app = new Hono().route('/', wizardRoutes(wizard.form, { steps: wizard.steps, onSubmit }))
  const visit = async (init) => {
    const response = await app.request('/', init)
    const html = await response.text()
    const hidden = [...html.matchAll(/<input type="hidden"[^>]* name="([^"]+)" value="([^"]*)"/g)]
    return {
      html,
      status: response.status,
      title: html.match(/aria-current="step">([^<]*)/)?.[1],
      send: (typed) =>
        visit({
          method: 'POST',
          body: new URLSearchParams([
            ...hidden.map((match) => match.slice(1)),
            ...Object.entries(typed),
          ]),
        }),
    }
  }
  return visit()
}

test('validates one step at a time, and skips a step with nothing to ask', async () => {
  const failed = await (await start()).send({})
  expect([failed.status, failed.title, errorsIn(failed.html)]).toEqual([
    422,
    'You',
    ['Fill in Email'],
  ])
  const next = await failed.send({ email: 'a' })
  expect([next.status, next.title, errorsIn(next.html)]).toEqual([200, 'More', []])
  expect(next.html).not.toContain('Firm</li>')
})

test('a revealed step shows its defaults, and Back keeps input without judging it', async () => {
  const second = await (await start()).send({ email: 'a', firm: 'on' })
  expect(tagOf(second.html, 'vat')).toContain('value="DE"')
  const first = await second.send({ vat: 'FR1', _action: 'step:0' })
  expect(tagOf(first.html, 'email')).toContain('value="a"')
  expect(tagOf((await first.send({ email: 'a', firm: 'on' })).html, 'vat')).toContain('value="FR1"')
})

const toReview = async (onSubmit) =>
  (await (await start(onSubmit)).send({ email: 'a' })).send({ again: 'a', 'notes.0': '\r\n x' })

test('a rule runs on the step that completes it', async () => {
  const more = await (await start()).send({ email: 'a' })
  expect(errorsIn((await more.send({ again: 'b' })).html)).toEqual([
    'Again must be the same as Email',
  ])
})

test('the review shows the answers, asks for the password, and submits everything', async () => {
  const review = await toReview()
  expect(review.html).toContain('<dt>Email</dt><dd>a</dd>')
  expect(JSON.parse((await review.send({ password: 'secret' })).html)).toEqual({
    email: 'a',
    firm: false,
    vat: null,
    again: 'a',
    notes: ['\n x'],
    password: 'secret',
  })
})

test('a password is in no later page', async () => {
  expect(
    (await (await toReview()).send({ password: 'secret', _action: 'step:0' })).html,
  ).not.toContain('secret')
})

test('the final check goes back to the step at fault', async () => {
  const onSubmit = vi.fn(() => invalid({ email: 'Taken' }))
  const review = await toReview(onSubmit)
  const forged = await review.send({ password: 'secret', firm: 'on' })
  expect([forged.status, forged.title, onSubmit.mock.calls]).toEqual([422, 'Firm', []])
  const refused = await review.send({ password: 'secret' })
  expect([refused.title, errorsIn(refused.html)]).toEqual(['You', ['Taken']])
})

test.each([
  [[{ title: 'A', fields: ['password'] }], /"password" holds a password/],
  [[{ title: 'A', fields: ['vat'] }], /"vat" depends on "firm", which comes in a later step/],
  [[{ title: 'A', fields: ['email', 'email'] }], /"email" is in more than one step/],
  [[{ title: 'A', fields: ['emial'] }], /"emial" is in a step but not in the form/],
])('mistaken steps throw: %j', (steps, message) => {
  expect(() => wizardRoutes(form, { steps })).toThrow(message)
})

const reviewed = async () => {
  const more = await (await start()).send({ email: 'a' })
  return more.send({ again: 'a' })
}

test('Next after Change returns to the review, even through an error', async () => {
  const you = await (await reviewed()).send({ _action: 'step:0' })
  const failed = await you.send({ email: '' })
  expect(failed.html).toContain('<title>Error: Step 1 of 3: You – W</title>')
  expect((await failed.send({ email: 'a' })).title).toBe('Check your answers')
})

test('Next after Change stops at a step that now needs an answer', async () => {
  const you = await (await reviewed()).send({ _action: 'step:0' })
  const more = await you.send({ email: 'b' })
  expect([more.title, more.status]).toEqual(['More', 200])
  expect(more.html).toContain('<title>Step 2 of 3: More – W</title>')
  const firm = await you.send({ email: 'a', firm: 'on' })
  expect(firm.title).toBe('Firm')
  expect((await firm.send({ vat: 'DE1' })).title).toBe('Check your answers')
})

const forFirms = { dependsOn: { firm }, when: ({ firm }) => firm }
const vat = field.text({ default: 'DE' })

test.each([
  ['field', 'vat', { vat: field.text({ default: 'DE', ...forFirms }) }],
  ['section', 'vat', { details: field.section({ vat }, forFirms) }],
  ['group', 'details.vat', { details: field.group({ vat }, forFirms) }],
])('a skipped %s is not saved, but has its answers if it returns', async (_, name, own) => {
  const first = await start(undefined, {
    form: defineForm('w', { firm, ...own }),
    steps: [
      { title: 'You', fields: ['firm'] },
      { title: 'Firm', fields: Object.keys(own) },
    ],
  })
  const second = await first.send({ firm: 'on' })
  expect(tagOf(second.html, name)).toContain('value="DE"')
  const review = await (await second.send({ [name]: 'FR1', _action: 'step:0' })).send({})
  expect(review.title).toBe('Check your answers')
  expect((await review.send({})).html).toMatch(/^{"firm":false,"\w+":null}$/)
  const you = await review.send({ _action: 'step:0' })
  const again = await (await you.send({ firm: 'on' })).send({ _action: 'step:1' })
  expect(tagOf(again.html, name)).toContain('value="FR1"')
})

test('a password that is hidden again does not travel', async () => {
  const first = await start(undefined, {
    form: defineForm('w', { firm, pin: field.password(forFirms) }),
    steps: [{ title: 'You', fields: ['firm'] }],
  })
  const review = await first.send({})
  expect((await review.send({ pin: 'hunter2', _action: 'step:0' })).html).not.toContain('hunter2')
})
