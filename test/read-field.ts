import { defineForm, validate } from '../index.ts'
import { mount } from './mount.ts'

/** What one field makes of an entry: its value, or `{ error }` with the first message. */
export const readField = async (it, entry, locale = 'en') => {
  const { data, errors } = await validate(defineForm('f', { it }), { it: entry }, { locale })
  return errors ? { error: Object.values(errors)[0][0].message } : data.it
}

/** A form of one field, named `it`, that edits a stored value. */
export const editField = (it, stored, locale = 'en') =>
  mount(defineForm('f', { it }), { locale, initial: () => ({ it: stored }) })
