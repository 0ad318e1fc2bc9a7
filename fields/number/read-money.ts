import { Problem, problem } from '../../form/messages/translate.ts'
import { memoize } from '../../utils/memoize.ts'
import { tidy } from '../../utils/tidy.ts'
import { readExact } from './read-number.ts'

/** How many decimals a currency has: 2 for EUR, 0 for JPY, 3 for KWD. */
export const currencyDigits = memoize(
  (currency) =>
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
      .maximumFractionDigits as number,
)

/** What a currency is called here and abroad, longest first so that `US$` wins over `$`. */
const symbolsOf = memoize((key) => {
  const [currency, locale] = key.split(' ')
  return [locale, 'en-001']
    .flatMap((tag) =>
      (['symbol', 'narrowSymbol', 'code', 'name'] as const).flatMap((currencyDisplay) =>
        new Intl.NumberFormat(tag, { style: 'currency', currency, currencyDisplay })
          .formatToParts(2)
          .flatMap(({ type, value }) => (type === 'currency' && tidy(value)) || []),
      ),
    )
    .sort((a, b) => b.length - a.length)
})

/** Reads an amount into an exact decimal string with `precision` places, such as `1234.50`. */
export const readMoney = (
  text: string,
  locale: string,
  precision: number,
  currency?: string,
): string | Problem => {
  const markSymbol = (typed: string) => {
    const symbol = symbolsOf(`${currency} ${locale}`).find((each) => typed.includes(each))
    const marked = symbol ? typed.replace(symbol, '¤') : typed
    const foreign = /(?!¤)\p{Sc}|\p{L}¤|^[a-z]{3} ?\d|\d ?[a-z]{3}$/u.test(marked)
    return foreign ? problem('currency', { currency: currency as string }) : marked
  }
  const exact = /^(0|[1-9]\d{0,14})$/.test(text)
    ? text
    : readExact(text, locale, { precision, markSymbol: currency ? markSymbol : undefined })
  if (exact instanceof Problem || !precision) return exact
  const [whole, fraction = ''] = exact.split('.')
  return `${whole}.${fraction.padEnd(precision, '0')}`
}
