import { type Context, Hono } from 'hono'
import { Button } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../env.ts'
import { sections } from '../examples/index.ts'
import chain from './chain.tsx'
import { English, layout, type PageProps } from './document.tsx'
import { Exhibit, hasSource, Source } from './exhibit.tsx'
import { Home } from './home.tsx'
import { InnerPage } from './shell.tsx'

/** The front page, a page for each example, and the files that the examples import. */
export const galleryRoutes = new Hono<AppEnv>()

galleryRoutes.use('/', layout(Home))
galleryRoutes.route('/', chain)

for (const { folder, examples } of sections) {
  for (const { slug, title, summary, app } of examples) {
    const ExamplePage = ({ c, children }: PageProps) => (
      <InnerPage c={c} title={title} summary={summary} current={`/${slug}`}>
        <Exhibit c={c} path={`app/examples/${folder}/${slug}.tsx`}>
          {children}
        </Exhibit>
      </InnerPage>
    )
    galleryRoutes.use(`/${slug}/*`, layout(ExamplePage))
    galleryRoutes.route(`/${slug}`, app as Hono<AppEnv>)
  }
}

galleryRoutes.get('/source/:path{app/.+}', (c) => {
  const path = c.req.param('path')
  if (!hasSource(path)) return c.notFound()
  return c.html(
    <InnerPage c={c} title={path.slice(path.lastIndexOf('/') + 1)}>
      <Source c={c} path={path} />
    </InnerPage>,
  )
})

export const notFound = (c: Context<AppEnv>) =>
  c.html(
    <InnerPage c={c} title="Page not found" summary="Check the address, or pick an example.">
      <Button href="/" tone="primary">
        <English>Go to the front page</English>
      </Button>
    </InnerPage>,
    404,
  )
