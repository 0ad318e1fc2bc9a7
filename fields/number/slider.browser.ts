// The number that follows a slider's thumb.
import { type Control, controlOf, FIELD, on, part } from '../../public/dom.ts'

on('input', FIELD, (field) => {
  const readout = part(field, 'readout')
  if (!readout) return
  const value = Number(controlOf<Control>(field)?.value)
  readout.textContent = value.toLocaleString(readout.lang, { maximumFractionDigits: 20 })
})
