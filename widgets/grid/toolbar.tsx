import type { Context } from 'hono'
import { perRequest } from '../../form/definition/settings.ts'
import { markup } from '../../markup/html.tsx'
import { withQuery } from '../../markup/url.ts'
import { PART_PARAM, WIDGET_PARAM } from '../live/view.ts'
import type { PageProps } from './paging.tsx'

/** `href` with the query of the view on show, so that the page there can lead back to it. */
export const withView = ({ state, view, page }: PageProps, href: string): string =>
  href.replace(/^[^#]*/, (url) =>
    withQuery(url, view.query({ ...state.kept, page: page.page > 1 ? page.page : null })),
  )

/** The links above the table. They are drawn with the results, as they follow the view. */
export const Toolbar = async (props: PageProps & { c: Context }) => {
  const { plan, state, view, c } = props
  const links = await Promise.all(
    ((await perRequest(plan.links, c)) ?? []).map(async ({ label, href }) => ({
      label: await view.speak(label),
      href: withView(props, href),
    })),
  )
  if ((await perRequest(plan.download, c)) === true) {
    const query = view.query(state.kept)
    query.set(WIDGET_PARAM, plan.id)
    query.set(PART_PARAM, 'download')
    links.push({ label: view.say('gridDownload'), href: withQuery(view.path, query) })
  }
  // Hono 4.13.0 throws where an async component gives null.
  if (links.length === 0) return markup('')
  return (
    <p class="hf-grid-links">
      {links.map(({ label, href }) => (
        <a class="hf-button" href={href}>
          {label}
        </a>
      ))}
    </p>
  )
}
