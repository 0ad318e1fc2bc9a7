import type { FieldState } from '../resolver/field-state.ts'

const revealed = new WeakSet<FieldState>()

export const noteRevealed = (field: FieldState): void => void revealed.add(field)

/** It, or something around it, is missing from the page that was sent because of a `when`. */
export const isRevealed = (field: FieldState): boolean => revealed.has(field)
