import { defineForm, defineKind, field, formRoutes, problem } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

// The built-in kinds are made with this same function.
const isbn = defineKind<string>({
  name: 'isbn',
  attrs: () => ({ type: 'text', inputmode: 'numeric' }),
  read: (text) => {
    const digits = text.replace(/[\s-]/g, '')
    if (!/^\d{13}$/.test(digits)) return problem('isbn', {}, '{label} must have 13 digits')
    const sum = [...digits].reduce((sum, digit, i) => sum + Number(digit) * (i % 2 ? 3 : 1), 0)
    return sum % 10 === 0 ? digits : problem('isbnSum', {}, 'Check {label} for a wrong digit')
  },
})

const form = defineForm('own-kind', {
  book: isbn({ required: true, label: 'ISBN', hint: 'For example 978-0-00-000000-2' }),
  // Another widget for an existing kind.
  shelf: field.text({
    widget: ({ attrs }) => (
      <>
        <input {...attrs} list="shelves" />
        <datalist id="shelves">
          <option value="Fiction" />
          <option value="Travel" />
        </datalist>
      </>
    ),
  }),
})

export default formRoutes(form, showcase)
