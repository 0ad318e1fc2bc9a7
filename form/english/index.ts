import { core } from './core.ts'
import { chooser } from './data.ts'

export const english = { ...core, ...chooser }
