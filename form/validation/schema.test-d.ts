import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { stripHtml } from '../../html/index.ts'
import { field, rule } from '../../index.ts'

// @ts-expect-error: text is not a number
field.text({ schema: z.number() })
// @ts-expect-error: money is a string
field.money({ schema: z.number().min(1).optional() })
// @ts-expect-error: a list is not a string
field.checkboxes({ options: ['a'], schema: z.string() })
// @ts-expect-error: a number is not text
field.integer({ schema: z.string().transform(Number) })
// @ts-expect-error: text is not a number
field.text({ schema: mini.number() })
// @ts-expect-error: a number is not text
field.integer({ schema: mini.optional(mini.string()) })
// @ts-expect-error: a date is ISO text
field.date({ schema: mini.date() })
// @ts-expect-error: a list is not a string
field.commaText({ schema: mini.string() })

field.commaText({ schema: mini.array(mini.string()) })
field.text({ schema: mini.any() })
field.text({ schema: mini.enum(['a']) })
field.text({ schema: z.coerce.number() })
field.text({ schema: mini.coerce.number() })
field.text({ schema: z.enum(['a']) })
field.text({ schema: z.union([z.string(), z.number()]) })
field.text({ schema: z.preprocess(Number, z.number()) })
field.date({ schema: z.coerce.date() })
field.select({ options: ['a', 'b'], schema: z.string() })
field.checkboxes({ options: ['1'], schema: z.array(z.coerce.number()) })
field.group({ a: field.text() }, { schema: z.object({ a: z.string() }) })

declare const other: {
  '~standard': {
    vendor: 'other'
    validate: (value: unknown) => { value: number }
    types?: { input: number; output: number }
  }
  decode(value: number): number
}
field.text({ schema: other })

const piped = v.pipe(
  v.string(),
  rule.removeSpaces(),
  stripHtml(),
  rule.word(),
  rule.not(v.values(['root'])),
  rule.not(v.regex(/a/)),
  rule.not(rule.ascii()),
  v.minLength(1),
)
expectTypeOf<v.InferOutput<typeof piped>>().toEqualTypeOf<string>()
v.pipe(v.number(), rule.not(v.minValue(3)), v.integer())
v.pipe(v.array(v.string()), rule.not(v.length(3)), v.minLength(1))
// @ts-expect-error: a number has no letters
v.pipe(v.number(), rule.word())
rule.word() satisfies v.BaseValidation<string, string, v.BaseIssue<unknown>>
rule.escapeHtml() satisfies v.BaseTransformation<string, string, never>
stripHtml() satisfies v.RawTransformAction<string, string>

z.string().check(rule.removeSpaces(), stripHtml(), rule.word(), rule.not(z.regex(/a/)))
mini.string().check(rule.ascii(), rule.not(mini.startsWith('a')))
// @ts-expect-error: a number has no letters
z.number().check(rule.word())
