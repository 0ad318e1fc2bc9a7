// How the script's requests differ from a form's own, which both the script and the server know.

/** In a URL this stands before a field's name, so that no host takes `lang` or `id` for its own. */
export const VALUE_PREFIX = '_.'

/** A header on a posted fragment request. A redirect that makes a GET of it keeps this, and drops the values. */
export const WAS_POSTED = 'HF-Posted'
