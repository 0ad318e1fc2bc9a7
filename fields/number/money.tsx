import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import { Problem } from '../../form/messages/translate.ts'
import { storedValue } from '../../form/resolver/initialise.ts'
import { idList } from '../../markup/html.tsx'
import type { InputOptions } from '../text/text.tsx'
import { numberMessages } from './messages.ts'
import { type Bounds, bounded, numberAttrs, verifyBounds } from './number.ts'
import { currencyDigits, readMoney } from './read-money.ts'
import { writeNumber } from './read-number.ts'
import { isStoredWithMoreDigits } from './stored.ts'

export interface MoneyOptions extends InputOptions, Bounds<number | string> {
  /** An ISO 4217 code such as `EUR`. It is shown beside the input, and other currencies are refused. */
  currency?: string
  /** Decimal places. By default those of the currency, else 2. */
  precision?: number
}

const placesOf = ({ currency, precision }: MoneyOptions) =>
  precision ?? (currency ? currencyDigits(currency) : 2)

const exact = (amount: number | string, options: MoneyOptions) =>
  readMoney(writeNumber(amount, 'en'), 'en', placesOf(options))

/**
 * An amount, as an exact decimal string with the currency's digits: `'1234.50'`.
 *
 * @example
 * field.money({ required: true, currency: 'EUR', min: '0.01' })
 */
export const money = defineInternalKind<string, MoneyOptions>({
  name: 'money',
  messages: numberMessages,
  cacheable: true,
  verify: (options) => {
    verifyBounds(options)
    if (options.currency) currencyDigits(options.currency)
    if ([options.min, options.max].some((bound) => exact(bound ?? 0, options) instanceof Problem)) {
      throw new Error(`min and max may have ${placesOf(options)} decimal places at most`)
    }
  },
  attrs: (options) => numberAttrs(options, placesOf(options)),
  read: (text, field) => {
    const { locale, options } = field
    const amount = readMoney(text, locale, placesOf(options), options.currency)
    if (isStoredWithMoreDigits(amount, field)) return `${storedValue(field)}`
    // In cents and as integers, since a float cannot tell large amounts apart.
    return bounded(amount, field, (each) => BigInt(`${exact(each, options)}`.replace('.', '')))
  },
  write: (value, { locale, options }) =>
    writeNumber(value, locale, { places: placesOf(options), grouping: true }),
  show: ({ text, options: { currency } }) => (text && currency ? `${text} ${currency}` : text),
  control: ({ attrs, options: { currency } }) =>
    currency ? (
      <div data-hf-money>
        <input
          {...attrs}
          aria-describedby={idList(`${attrs.id}-_unit`, attrs['aria-describedby'])}
        />
        <span id={`${attrs.id}-_unit`}>{currency}</span>
      </div>
    ) : (
      <input {...attrs} />
    ),
})
