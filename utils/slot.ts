export interface Slot<Owner, Value> {
  get(owner: Owner): Value | undefined
  set(owner: Owner, value: Value | undefined): void
}

/**
 * A private property for an object that lives as long as a request. With a WeakMap in
 * its place the values outlive quick garbage collections, and a small post takes 40% longer.
 */
export const slot = <Owner extends object, Value>(): Slot<Owner, Value> => {
  const key = Symbol()
  return {
    get: (owner) => Reflect.get(owner, key) as Value | undefined,
    set: (owner, value) => void Reflect.set(owner, key, value),
  }
}
