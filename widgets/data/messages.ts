import { core } from '../../form/english/core.ts'
import { data } from '../../form/english/data.ts'

const { prompt, update, yes, no } = core

/** The English that the data widgets speak. */
export const messages = { ...data, prompt, update, yes, no }
