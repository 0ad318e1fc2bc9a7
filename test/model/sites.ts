// The ways in which an app may save the order.
import { type Context, Hono } from 'hono'
import { assetRoutes, formRoutes, resourceRoutes } from '../../index.ts'
import { arrayRows, defineGrid } from '../../widgets/index.ts'
import { form, weightOf } from './order.ts'
import type { Store } from './store.ts'

/** Runs a request's save when the model lets it. */
export type Gate = <T>(c: Context, save: () => Promise<T>) => Promise<T>

export interface Site {
  /** Whether another save may come between a request's load and its save. */
  overlaps: boolean
  /** Whether it then judges the post again, rather than report a conflict. */
  retries: boolean
  mount(store: Store, gate: Gate): { app: Hono; url: string }
}

const weighed = (data) => ({ ...data, weight: weightOf(data) })

const appOf = (routes) =>
  new Hono()
    .onError((error) => Promise.reject(error))
    .route('/', assetRoutes())
    .route('/', routes)

const gated = (record, gate: Gate) => ({
  ...record,
  at: (key) => gated(record.at(key), gate),
  save: (data, c) => gate(c, () => record.save(data, c)),
})

export const SITES: Record<string, Site> = {
  formRoutes: {
    overlaps: true,
    retries: false,
    mount(store, gate) {
      const { load, save } = gated(store.record, gate).at(store.key)
      const onSubmit = async (data, c) =>
        (await save(weighed(data), c)).refusal ?? c.redirect('/', 303)
      return { app: appOf(formRoutes(form, { initial: load, onSubmit })), url: '/' }
    },
  },

  resourceRoutes: {
    overlaps: true,
    retries: true,
    mount(store, gate) {
      const routes = resourceRoutes({
        form,
        record: gated(store.record, gate),
        grid: defineGrid('orders', {
          caption: 'Orders',
          rows: arrayRows([{ id: store.key, title: '' }], { key: 'id' }),
          columns: { title: 'Title' },
        }),
        page: ({ content }, c) => c.html(content),
        allow: () => true,
        beforeSave: weighed,
      })
      return { app: appOf(routes), url: `/${store.key}/edit` }
    },
  },

  'a saver that writes `data` whole': {
    overlaps: false,
    retries: false,
    mount({ load, write }, gate) {
      const onSubmit = (data, c) =>
        gate(c, () => write(weighed(data))).then(() => c.redirect('/', 303))
      return { app: appOf(formRoutes(form, { stored: true, initial: load, onSubmit })), url: '/' }
    },
  },
}
