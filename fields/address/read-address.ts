import { type Problem, problem } from '../../form/messages/translate.ts'
import { narrow } from '../../utils/tidy.ts'

const parseUrl = (text: string) => (URL.canParse(text) ? new URL(text) : undefined)

const isHostName = (host: string) =>
  host.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label))

const ASCII_MAILBOX = /^[\w.!#$%&'*+/=?^`{|}~-]+$/
/** Some scripts need the two joiners in order to spell a name. */
const UNICODE_MAILBOX = /^(?:[\p{L}\p{M}\p{N}\w.!#$%&'*+/=?^`{|}~-]|\u200c|\u200d)+$/u

/** Accepts what `<input type="email">` does, and international domains, which stay as typed. */
export const readEmail = (text: string, { unicode = false } = {}): string | Problem => {
  // No mail server takes more than 254 characters.
  const address = text.length > 254 ? '' : narrow(text)
  const [, mailbox = '', domain] = /^([^@]+)@([\p{L}\p{M}\p{N}.-]+)$/u.exec(address) ?? []
  if (!domain || !(unicode ? UNICODE_MAILBOX : ASCII_MAILBOX).test(mailbox)) return problem('email')
  const ascii = /^[\w.-]+$/.test(domain) ? domain : parseUrl(`http://${domain}`)?.hostname
  if (!ascii || !isHostName(ascii) || /(^|\.)-|-(\.|$)/.test(domain)) return problem('email')
  // Keyboards differ in whether ë is one character or two, and one address must compare equal.
  return `${mailbox.normalize()}@${domain}`
}

const LONGEST_URL = 8000

const isPublicName = (host: string) => isHostName(host) && /\.[a-z][^.]+$/.test(host)

/** Whether `host`, as the URL parser gives it, is an address or a name that `text` really spells. */
const isOtherHost = (host: string, text: string) => {
  if (host.startsWith('[') || host === 'localhost') return true
  // The parser also makes addresses of `42`, `1.5` and the octal `010.0.0.1`.
  if (/^[\d.]+$/.test(host)) return /^(?:https?:)?\/*([^:/?#]*)/i.exec(text)?.[1] === host
  // Without its scheme, any word would be a host.
  return isHostName(host) && /^https?:\/\//i.test(text)
}

/** Reads an http or https address into its normal form. Without a scheme, it is https. */
export const readUrl = (text: string, { anyHost = false } = {}): string | Problem => {
  // The URL parser would drop line breaks and take "/page.html" for a host.
  if (text.length > LONGEST_URL || /[\s\\\p{Cc}]|^\/(?!\/)/u.test(text)) return problem('url')
  const url = parseUrl(/^https?:/i.test(text) ? text : `https://${text}`)
  // Any other scheme ends up as a host with no dot, or as a user name, as in mailto:a@example.com.
  const sound =
    url &&
    !/^(?!https?:)[^/?#]*:\//i.test(text) &&
    !(url.username || url.password) &&
    url.href.length <= LONGEST_URL &&
    (isPublicName(url.hostname) || (anyHost && isOtherHost(url.hostname, text)))
  return sound ? url.href : problem('url')
}
