import { Hono } from 'hono'
import { Link } from 'hono-htmx-forms/widgets'

// As they might come from people's profiles.
const websites = ['https://example.com/', 'mailto:sales@example.com', 'javascript:alert(1)']

export default new Hono().get('/', (c) =>
  c.render(
    <ul>
      {websites.map((url) => (
        <li>
          <Link href={url}>{url}</Link>
        </li>
      ))}
      <li>
        <Link href="/" newWindow>
          The front page
        </Link>
      </li>
    </ul>,
  ),
)
