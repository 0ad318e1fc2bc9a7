import { createContext } from 'hono/jsx'
import type { FieldState } from '../form/resolver/field-state.ts'

/** The root of the form around what is being drawn. Forms cannot nest, so a widget needs to know. */
export const InsideForm = createContext<FieldState | undefined>(undefined)
