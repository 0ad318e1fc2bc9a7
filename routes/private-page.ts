// A page that shows what is stored stays out of shared caches, and out of Back after a sign-out.
import type { Context } from 'hono'
import { isLeaf } from '../form/definition/plan.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { isEdit } from '../form/resolver/original.ts'
import type { RenderContext } from '../partials/context.ts'
import { headersOf } from '../utils/reply-headers.ts'

const CACHE_CONTROL = 'Cache-Control'
const PRIVATE = 'private, no-store'

/** For a reply that is still to be made. The author's own header wins, whenever it is set. */
export const keepPrivate = (c: Context): void => {
  if (!headersOf(c).has(CACHE_CONTROL)) c.header(CACHE_CONTROL, PRIVATE)
}

/** The same for a reply that has been made. */
export const privately = (response: Response): Response => {
  if (response.headers.has(CACHE_CONTROL)) return response
  const copy = new Response(response.body, response)
  copy.headers.set(CACHE_CONTROL, PRIVATE)
  return copy
}

/** The options that may be functions of the request, and whose result is on a blank page. */
const SHOWN = ['label', 'hint', 'default', 'prefill', 'widget'] as const

/** Something in the field was fetched for this request, and so perhaps for this visitor alone. */
const isFetched = (field: FieldState): boolean => {
  const { node, options, offered } = field
  if (field.constant) return false
  // With no parent to follow, a condition can only be about the request.
  if (options.when && node.links.length === 0) return true
  if (!field.shown) return false
  return (
    SHOWN.some((name) => typeof options[name] === 'function') ||
    (offered.length > 0 && !Array.isArray(options.options)) ||
    (isLeaf(node) && node.kind.load !== undefined && !node.kind.upload) ||
    field.children.some(isFetched)
  )
}

/**
 * No shared cache keeps the reply to a post, and Back could not return to it under `no-store`.
 * So that is private only if it has a record.
 */
export const isPrivate = ({ root, renderer }: RenderContext): boolean =>
  root.c.req.method === 'POST'
    ? isEdit(root)
    : root.initial != null ||
      renderer.settings.hiddenInputs !== undefined ||
      root.children.some(isFetched)
