/** What any callback may return: a value now, or a promise of it. */
export type MaybePromise<T> = T | Promise<T>

/**
 * Runs steps in order, and waits only for those that give a promise. Most fields have nothing to
 * wait for, and promises would be most of what resolving them costs.
 */
export const inTurn = <T>(
  subject: T,
  steps: readonly ((subject: T) => unknown)[],
  from = 0,
): MaybePromise<void> => {
  try {
    for (let i = from; i < steps.length; i++) {
      const result = steps[i]?.(subject)
      if (result instanceof Promise) return result.then(() => inTurn(subject, steps, i + 1))
    }
  } catch (error) {
    // Thrown at once, it would leave the promises of other fields with nobody to catch them.
    return Promise.reject(error)
  }
}

const isThenable = <T>(value: MaybePromise<T>): value is Promise<T> =>
  typeof (value as Promise<T> | undefined)?.then === 'function'

/** Hands on a value at once, or when it comes. A query builder's thenable counts as a promise. */
export const after = <T, R>(value: MaybePromise<T>, next: (value: T) => R): MaybePromise<R> =>
  isThenable(value) ? Promise.resolve(value).then(next) : next(value)

/** As `after`, for a `next` that also takes a subject. What runs for every field then needs no closure. */
export const afterFor = <S, T, R>(
  subject: S,
  value: MaybePromise<T>,
  next: (subject: S, value: T) => R,
): MaybePromise<R> =>
  isThenable(value) ? Promise.resolve(value).then(next.bind(null, subject)) : next(subject, value)

/** As `Promise.all`, but makes no promises for values that are all there. */
export const whenAll = <T>(values: MaybePromise<T>[]): MaybePromise<T[]> =>
  values.some(isThenable) ? Promise.all(values) : (values as T[])

export const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms))
