import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { Child } from 'hono/jsx'
import { needResponse } from '../routes/reply.ts'
import { keepParams } from '../utils/keep-params.ts'
import { Flash } from '../widgets/flash/flash.tsx'
import { type PageName, type Resource, say } from './resource.ts'

const backLink = async ({ may, urlOf }: Resource, from: PageName, c: Context) =>
  (await may('list', c)) && (
    <a class="hf-link" href={await urlOf('list', from, c)}>
      {await say(c, 'resourceBack')}
    </a>
  )

const deleteLink = async ({ may, urlOf }: Resource, c: Context) =>
  (await may('delete', c)) && (
    <a class="hf-button hf-danger-button" href={await urlOf('delete', 'edit', c)}>
      {await say(c, 'resourceDelete')}
    </a>
  )

interface Page {
  action: PageName
  title: string
  body?: Child
  links: Child[]
}

const inLayout = async ({ options }: Resource, page: Page, c: Context): Promise<Response> => {
  const { action, title, body, links } = page
  const content = (
    <div class="hf-resource">
      {/* Called now, so that its cookie is cleared even where the layout is streamed. */}
      {Flash({ c })}
      {body}
      {links.some(Boolean) && <p class="hf-resource-links">{links}</p>}
    </div>
  )
  // The layout may be streamed.
  keepParams(c)
  return needResponse(await options.page({ action, title, content }, c), 'page')
}

/** One of the pages, in the host's layout, with the links that lead on from it. */
export const showPage = async (
  resource: Resource,
  action: PageName,
  title: string,
  body: Child,
  c: Context,
): Promise<Response> => {
  const links = [
    // An import's steps have their own ways back.
    action !== 'list' && action !== 'import' && (await backLink(resource, action, c)),
    action === 'edit' && (await deleteLink(resource, c)),
  ]
  return inLayout(resource, { action, title, body, links }, c)
}

/** What `work` gives, or a page that says the record is gone, as it is on going Back after a delete. */
export const orMissing = async <T,>(
  resource: Resource,
  action: PageName,
  c: Context,
  work: () => Promise<T>,
): Promise<T | Response> => {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof HTTPException) || error.status !== 404 || error.res) throw error
    c.status(404)
    const title = await say(c, 'resourceMissing')
    return inLayout(resource, { action, title, links: [await backLink(resource, action, c)] }, c)
  }
}
