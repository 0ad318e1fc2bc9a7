import { html } from 'hono/html'
import { FileViewer } from 'hono-htmx-forms/files'
import { Link } from 'hono-htmx-forms/widgets'
import { English, type PageProps } from './document.tsx'
import { sources } from './sources.generated.ts'

export const hasSource = (path: string): boolean => Object.hasOwn(sources, path)

/** A file of the demo, with links to the files that it imports. */
export const Source = ({ c, path }: PageProps & { path: string }) => {
  const { text = '', imports = [] } = sources[path] ?? {}
  return (
    <div class="exhibit-source" lang="en" dir="ltr">
      <FileViewer c={c} id="gallery-source" name={path} file={text} tabSize={2} />
      {imports.length > 0 && (
        <p class="exhibit-imports">
          Imports
          {imports.map((file) => (
            <Link href={`/source/${file}`}>{file}</Link>
          ))}
        </p>
      )}
    </div>
  )
}

/**
 * Draws the source, and takes back the `no-store` that `FileViewer` sets, since the source is public.
 * Under that header, Back could not return to an example's posted page, such as a wizard's step.
 */
const publicSource = async (c: PageProps['c'], path: string) => {
  const cacheControl = c.newResponse(null).headers.get('Cache-Control') ?? undefined
  const source = await html`${<Source c={c} path={path} />}`
  c.header('Cache-Control', cacheControl)
  return source
}

/** A running example beside the file that it runs. */
export const Exhibit = async ({ c, path, children }: PageProps & { path: string }) => (
  <div class="exhibit">
    <section class="exhibit-live" aria-label="Live example">
      <p class="exhibit-caption" data-on={c.var.scripts ? '' : undefined}>
        <English>{c.var.scripts ? 'Live' : 'Live, as plain HTML with no script'}</English>
      </p>
      <div class="exhibit-stage">{children}</div>
    </section>
    {await publicSource(c, path)}
  </div>
)
