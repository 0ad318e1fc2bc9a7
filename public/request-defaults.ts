export const TIMEOUT_MS = 15_000

/**
 * What every request has in common. It overrides all that a host's page could hand down, except
 * headers. The script writes these on fields' requests, which are too many to carry them.
 */
export const REQUEST_DEFAULTS = {
  'hx-include': 'this',
  'hx-indicator': 'this',
  'hx-sync': 'this:replace',
  'hx-select': '',
  'hx-confirm': '',
  'hx-push-url': 'false',
  'hx-replace-url': 'false',
  // htmx 4 takes the first of these two, and htmx 2 the second.
  'hx-vals': '',
  'data-hx-vals': 'unset',
  'hx-request': `"timeout":${TIMEOUT_MS}`,
  'hx-config': `timeout:${TIMEOUT_MS}`,
}
