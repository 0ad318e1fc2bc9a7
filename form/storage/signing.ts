// Tokens that the browser holds and must bring back unchanged. They are signed, not encrypted.
import { perRequest } from '../definition/settings.ts'
import type { FieldState } from '../resolver/field-state.ts'

/** Names one token, and says until when it counts: `<seconds since 1970>-<random>`. */
export type Ticket = string

export const now = (): number => Math.floor(Date.now() / 1000)

export const newTicket = (expires: number): Ticket => `${expires}-${crypto.randomUUID()}`

export const expiryOf = (ticket: Ticket): number => Number.parseInt(ticket, 10)

const encode = (text: string) => new TextEncoder().encode(text)

const toBase64 = (hash: ArrayBuffer) => btoa(String.fromCharCode(...new Uint8Array(hash)))

export const digestOf = async (file: Blob): Promise<string> =>
  toBase64(await crypto.subtle.digest('SHA-256', await file.arrayBuffer()))

/** A signature of `text` that holds for this field of this form and nowhere else. */
export const sign = async (field: FieldState, text: string): Promise<string> => {
  let root = field
  while (root.container) root = root.container
  const secret = await perRequest(field.run.settings.secret, field.c)
  // An object, such as a binding that has yet to be read, would sign as "[object Object]".
  if (typeof secret !== 'string' || !secret.trim()) {
    throw new Error(`Form "${root.node.key}": field "${field.name}" needs the \`secret\` setting`)
  }
  const hmac = { name: 'HMAC', hash: 'SHA-256' }
  const key = await crypto.subtle.importKey('raw', encode(secret), hmac, false, ['sign'])
  const subject = `${root.node.key} ${field.name} ${field.node.kind.name} ${text}`
  return toBase64(await crypto.subtle.sign(hmac, key, encode(subject)))
}

/** The word keeps a signature made for any other purpose from passing as a token's. */
const tokenFor = async (field: FieldState, body: string) =>
  `${await sign(field, `token ${body}`)}:${body}`

export const seal = (field: FieldState, contents: [Ticket, ...unknown[]]): Promise<string> =>
  tokenFor(field, encodeURIComponent(JSON.stringify(contents)))

/** What was sealed for this field, unless the token is forged or has expired. */
export const unseal = async <T extends [Ticket, ...unknown[]]>(
  field: FieldState,
  token: string,
): Promise<T | undefined> => {
  const body = token.slice(token.indexOf(':') + 1)
  const genuine = await tokenFor(field, body)
  // Their signatures are compared, so the time taken tells nothing about the genuine token.
  if ((await sign(field, token)) !== (await sign(field, genuine))) return undefined
  const contents: T = JSON.parse(decodeURIComponent(body))
  return expiryOf(contents[0]) > now() ? contents : undefined
}
