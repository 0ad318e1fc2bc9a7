import type { Viewing } from './views/view.ts'

export const Pager = (props: { page: number; pages: number; viewing: Viewing }) => {
  const { page, pages } = props
  const { say, href, name } = props.viewing
  const step = (to: number, code: string, rel?: string) =>
    to === page || to < 1 || to > pages ? null : (
      <a href={href(to)} rel={rel}>
        {say(code)}
      </a>
    )
  return (
    <nav class="hf-viewer-pager" aria-label={say('viewerPages', { name })}>
      <span>{say('viewerPage', { page, pages })}</span>
      {step(1, 'viewerFirst')}
      {step(page - 1, 'viewerPrevious', 'prev')}
      {step(page + 1, 'viewerNext', 'next')}
      {step(pages, 'viewerLast')}
    </nav>
  )
}
