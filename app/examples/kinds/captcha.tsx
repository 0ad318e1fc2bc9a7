import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

// The app's `secret` signs the question, which is good for one attempt.
const comment = defineForm('comment', {
  message: field.textarea({ required: true }),
  captcha: field.captcha(),
})

export default formRoutes(comment, showcase)
