// The form as it would stand for a row of the list, to ask it what it shows.
import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { FormDefinition } from '../form/definition/form.ts'
import { localeOf } from '../form/definition/settings.ts'
import { forgetLoaded, loadedIn } from '../form/records/loaded.ts'
import { withUpcoming } from '../form/records/upcoming.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { rerun, startRun } from '../form/resolver/run.ts'
import { settingsFor } from '../routes/render-context.ts'
import { isResponse } from '../routes/reply.ts'
import { slot } from '../utils/slot.ts'
import { type AnyRow, keyOf, type RowSource } from '../widgets/row-sources/source.ts'

type Load = (key: string, c: Context) => Promise<unknown>

/** The rows that the list fetched last, and their forms by key once one has been asked for. */
interface Batch {
  rows: Set<AnyRow>
  forms?: Promise<Map<string, FieldState>>
}

export const rowFormsOf = (form: FormDefinition, source: RowSource<AnyRow>, load: Load) => {
  const formWith = async (initial: unknown, c: Context) => {
    const settings = settingsFor(form, c)
    const locale = await localeOf(c, settings.locale)
    const root = startRun(form, { mode: 'show', c, locale, settings, stored: true })
    // A parent's checks may query, and its stored value is not in question.
    return rerun(root, { initial, isChecked: true })
  }

  /** Nothing if its page would turn this person away. */
  const recordOf = async (key: string, c: Context) => {
    try {
      const values = await load(key, c)
      return isResponse(values) ? undefined : values
    } catch (error) {
      if (error instanceof HTTPException) return undefined
      throw error
    }
  }

  const loadForms = async (rows: Iterable<AnyRow>, c: Context) => {
    const keys = [...rows].map((row) => keyOf(source, row))
    const blank = await formWith(undefined, c)
    const forms = new Map<string, FieldState>()
    const hasOwnRecords = loadedIn(c).size > 0
    await withUpcoming(c, keys, async () => {
      for (const key of keys) {
        const initial = await recordOf(key, c)
        if (initial) forms.set(key, rerun(blank, { initial }))
      }
    })
    // They are noted for a save, and an export would end up holding the whole table.
    if (!hasOwnRecords) forgetLoaded(c)
    return forms
  }

  const latest = slot<Context, Batch>()

  /** A row need not have a field's parents as the form reads them, so its record is loaded. */
  const formOf = async (row: AnyRow, c: Context): Promise<FieldState | undefined> => {
    const listed = latest.get(c)
    const batch: Batch = listed?.rows.has(row) ? listed : { rows: new Set([row]) }
    batch.forms ??= loadForms(batch.rows, c)
    return (await batch.forms).get(keyOf(source, row))
  }

  /** The same rows. Those that are listed together have their records loaded together. */
  const rows: RowSource<AnyRow> = {
    key: source.key,
    async list(query, c) {
      const listed = await source.list(query, c)
      latest.set(c, { rows: new Set(listed) })
      return listed
    },
    find: (keys, filters, c) => source.find(keys, filters, c),
    count: source.count?.bind(source),
  }

  return { rows, formOf, formWith }
}

export type RowForms = ReturnType<typeof rowFormsOf>
