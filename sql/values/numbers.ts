// Numbers are judged by their digits, since a float could not hold them all.
import type { Problem } from '../../form/messages/translate.ts'
import { because } from '../refusal.ts'
import type { ColumnType } from '../table.ts'

/** `digits` × 10 ^ `power`, with no zero at either end of the digits. */
interface Decimal {
  sign: string
  digits: string
  power: number
}

const NUMBER = /^(?:(-)|\+)?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,4}))?$/i

/** A float is exact to this many digits. Any more are the noise of arithmetic, as in 0.1 + 0.2. */
const FLOAT_DIGITS = 15

const parse = (value: unknown): Decimal | undefined => {
  const match = NUMBER.exec(String(value))
  if (!match) return undefined
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match
  const all = (whole + fraction).replace(/^0+/, '')
  let length = all.length
  while (all[length - 1] === '0') length--
  if (length === 0) return { sign: '', digits: '', power: 0 }
  const power = Number(exponent) - fraction.length + all.length - length
  return { sign, digits: all.slice(0, length), power }
}

/** The same for every spelling of a number: `1.50` and `1.5`. */
export const canonicalNumber = (value: unknown): string | undefined => {
  const decimal = parse(value)
  return decimal && `${decimal.sign}${decimal.digits || 0}e${decimal.power}`
}

const withoutNoise = (value: unknown) =>
  typeof value === 'number' && !Number.isInteger(value) ? value.toPrecision(FLOAT_DIGITS) : value

/** The value as an integer, if it is one of no more digits than any integer column has. */
export const toInteger = (value: unknown): bigint | undefined => {
  const decimal = parse(value)
  if (!decimal || decimal.power < 0 || decimal.digits.length + decimal.power > 20) return undefined
  return BigInt(decimal.sign + (decimal.digits || 0)) * 10n ** BigInt(decimal.power)
}

const fitsIn64Bits = (integer: bigint): boolean => BigInt.asIntN(64, integer) === integer

/** Whether a float column gives these digits back. MariaDB shows six of a small float's. */
const floatKeeps = (type: ColumnType, value: unknown, { digits }: Decimal): boolean => {
  const float = type.isSingle ? Math.fround(Number(value)) : Number(value)
  const most = type.isSingle ? (type.dialect === 'mysql' ? 6 : 9) : 17
  const shown = float.toPrecision(Math.max(1, Math.min(digits.length, most)))
  return canonicalNumber(shown) === canonicalNumber(value)
}

const checkFloat = (type: ColumnType, value: unknown, decimal: Decimal): Problem | undefined => {
  const float = type.isSingle ? Math.fround(Number(value)) : Number(value)
  if (!Number.isFinite(float)) return because('outOfRange')
  const isComputed = typeof value === 'number' && decimal.digits.length >= FLOAT_DIGITS
  return isComputed || floatKeeps(type, value, decimal) ? undefined : because('tooManyDigits')
}

/** Why a number column cannot hold the value exactly. What is no number is left to the database. */
export const checkNumber = (type: ColumnType, value: unknown): Problem | undefined => {
  const decimal = parse(value)
  if (!decimal) return undefined
  if (type.dialect === 'sqlite') {
    // Whatever the column says, SQLite keeps a 64-bit integer or else a float.
    const integer = type.kind === 'float' ? undefined : toInteger(value)
    if (integer !== undefined && fitsIn64Bits(integer)) return undefined
    return checkFloat(type, value, decimal)
  }
  const { range, precision } = type
  const scale = range ? 0 : type.scale
  if (scale === undefined)
    return type.kind === 'float' ? checkFloat(type, value, decimal) : undefined

  const meant = withoutNoise(value)
  const { digits, power } = parse(meant) ?? decimal
  if (digits && precision !== undefined && digits.length + power > precision - scale) {
    return because('outOfRange')
  }
  if (digits && -power > scale) {
    return scale < 0 ? because('tooManyDigits') : because('precision', { count: scale })
  }
  if (!range) return undefined
  const integer = toInteger(meant)
  const fits = integer !== undefined && integer >= range[0] && integer <= range[1]
  return fits ? undefined : because('outOfRange')
}

/** A whole number as a `bigint`, so that no driver takes it for a float. */
export const exactly = (type: ColumnType, value: string | number | bigint) => {
  const integer = toInteger(type.range ? withoutNoise(value) : value)
  if (integer === undefined) return value
  return type.dialect !== 'sqlite' || fitsIn64Bits(integer) ? integer : Number(integer)
}
