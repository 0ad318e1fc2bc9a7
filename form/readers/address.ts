import { type Problem, problem } from '../messages.ts'
import { narrow } from './tidy.ts'

const parseUrl = (text: string) => (URL.canParse(text) ? new URL(text) : undefined)

const isHostName = (host: string) =>
  host.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label))

/** Accepts what `<input type="email">` does, and international domains, which stay as typed. */
export const readEmail = (text: string): string | Problem => {
  // No mail server takes more than 254 characters.
  const address = text.length > 254 ? '' : narrow(text)
  const domain = /^[\w.!#$%&'*+/=?^`{|}~-]+@([\p{L}\p{M}\p{N}.-]+)$/u.exec(address)?.[1]
  if (!domain) return problem('email')
  const ascii = /^[\w.-]+$/.test(domain) ? domain : parseUrl(`http://${domain}`)?.hostname
  return ascii && isHostName(ascii) && !/(^|\.)-|-(\.|$)/.test(domain) ? address : problem('email')
}

const LONGEST_URL = 8000

/** Reads an http or https address into its normal form. Without a scheme, it is https. */
export const readUrl = (text: string): string | Problem => {
  // The URL parser would drop line breaks and take "/page.html" for a host.
  if (text.length > LONGEST_URL || /[\s\\\p{Cc}]|^\/(?!\/)/u.test(text)) return problem('url')
  const url = parseUrl(/^https?:/i.test(text) ? text : `https://${text}`)
  // Any other scheme ends up as a host with no dot, or as a user name, as in mailto:a@example.com.
  const sound =
    url &&
    !/^(?!https?:)[^/?#]*:\//i.test(text) &&
    !(url.username || url.password) &&
    url.href.length <= LONGEST_URL &&
    isHostName(url.hostname) &&
    /\.[a-z][^.]+$/.test(url.hostname)
  return sound ? url.href : problem('url')
}
