import { defineForm, Field, Form, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('own-layout', {
  topic: field.select({ required: true, options: ['Billing', 'Delivery'], stepNumber: 1 }),
  orderNumber: field.text({ required: true, minLength: 6, stepNumber: 2 }),
  email: field.email({ required: true }),
})

export default formRoutes(form, {
  ...showcase,
  page: (form, c) => {
    const email = form.field('email')
    return c.render(
      <Form form={form}>
        <Field form={form} name="topic" />
        <p>Your own markup goes anywhere. A misspelt field name is a type error.</p>

        {/* Our frame around your control. */}
        <Field form={form} name="orderNumber">
          <input {...form.field('orderNumber').attrs} inputmode="numeric" />
        </Field>

        {/* Your label and control, with only the error and live validation added. */}
        <Field form={form} name="email" bare>
          <label for={email.attrs.id}>Where should we reply?</label>
          <input {...email.attrs} />
        </Field>

        <button type="submit" class="hf-primary-button">
          Ask
        </button>
      </Form>,
    )
  },
})
