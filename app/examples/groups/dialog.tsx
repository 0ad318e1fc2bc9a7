import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'
import { Submitted } from '../../showcase.tsx'

const invite = defineForm(
  'invite',
  { email: field.email({ required: true }), note: field.textarea({ rows: 2 }) },
  { htmxSubmit: true, title: 'Invite someone', buttons: [{ label: 'Send' }] },
)

export default formRoutes(invite, {
  page: (form, c) =>
    c.render(
      <>
        {c.req.query('sent') && <Submitted data={{ email: c.req.query('sent') }} />}
        <button type="button" class="hf-button" commandfor="invitation" command="show-modal">
          Open the dialog
        </button>
        {/* With scripts off, errors come as a new page, where the dialog must be open again. */}
        <dialog id="invitation" closedby="any" aria-label="Invitation" open={form.submitted}>
          <Form form={form} />
        </dialog>
      </>,
    ),
  onSubmit: ({ email }, c) => c.redirect(`/dialog?sent=${encodeURIComponent(email)}`, 303),
})
