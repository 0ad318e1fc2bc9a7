import { Problem } from '../../form/messages/translate.ts'
import { isStored } from '../../form/records/loaded.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { storedValue, write } from '../../form/resolver/initialise.ts'

/**
 * A record may hold more digits than its field takes, as a 64-bit integer does. Left alone, such a
 * number is never written, so it must not stand in the way of saving the rest.
 */
export const isStoredWithMoreDigits = (reading: unknown, field: FieldState): boolean =>
  reading instanceof Problem &&
  /^(tooManyDigits|precision|integer)$/.test(reading.code) &&
  Number.isFinite(Number(storedValue(field) ?? Number.NaN)) &&
  write(field, storedValue(field))[0] === field.text &&
  isStored(field)
