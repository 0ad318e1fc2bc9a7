import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('money', {
  price: field.money({ required: true, currency: 'EUR', min: '0.01', default: '1234.50' }),
  fare: field.money({ currency: 'JPY', hint: 'Yen have no decimals' }),
})

export default formRoutes(form, showcase)
