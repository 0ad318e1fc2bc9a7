import { Link } from 'hono-htmx-forms/widgets'
import { sections } from '../examples/index.ts'
import { English, type PageProps } from './document.tsx'
import { Exhibit } from './exhibit.tsx'
import { CONTENTS, Shell } from './shell.tsx'

const IDEAS = {
  'One definition':
    'The markup, the validation, the htmx endpoints and the type of your data all come from it.',
  'No script to write':
    'Every interaction is a link or a submit button, and htmx only shortens the trip. Turn scripts off and see.',
  'Runs where Hono runs':
    'Node, Bun, Deno and Workers, with no build step for the browser, under a strict content security policy.',
}

const Contents = () => (
  <nav id={CONTENTS} class="home-contents" aria-label="Gallery">
    {sections.map(({ title, examples }) => (
      <section>
        <h2>
          <English>{title}</English>
        </h2>
        <ul>
          {examples.map(({ slug, title, summary }) => (
            <li>
              <Link href={`/${slug}`}>
                <English>{title}</English>
              </Link>
              <English>{summary}</English>
            </li>
          ))}
        </ul>
      </section>
    ))}
  </nav>
)

export const Home = ({ c, children }: PageProps) => (
  <Shell c={c}>
    <main class="home">
      <div class="home-hero">
        <h1>
          <English>Live forms for Hono and htmx</English>
        </h1>
        <p>
          <English>Typed, rendered on the server, and just as usable with scripts off.</English>
        </p>
        <p>
          <English>The code below is the whole form. Choose a country to try it.</English>
        </p>
      </div>
      <Exhibit c={c} path="app/gallery/chain.tsx">
        {children}
      </Exhibit>
      <dl class="home-ideas">
        {Object.entries(IDEAS).map(([idea, detail]) => (
          <div>
            <dt>
              <English>{idea}</English>
            </dt>
            <dd>
              <English>{detail}</English>
            </dd>
          </div>
        ))}
      </dl>
      <Contents />
    </main>
  </Shell>
)
