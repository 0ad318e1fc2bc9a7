/** How long any request but a submit may take. */
export const TIMEOUT_MS = 15_000
