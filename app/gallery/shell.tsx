import type { Child } from 'hono/jsx'
import { Link, NavMenu } from 'hono-htmx-forms/widgets'
import { sections } from '../examples/index.ts'
import { Document, English, NAME, type PageProps } from './document.tsx'
import { languages, switchTo } from './preferences.ts'

/** Every page has an element with this id that lists the examples. */
export const CONTENTS = 'gallery-contents'

const ownNames = new Map(
  languages.map((tag) => [
    tag,
    <bdi lang={tag}>{new Intl.DisplayNames(tag, { type: 'language' }).of(tag)}</bdi>,
  ]),
)

const Header = ({ c }: PageProps) => {
  const { language, scripts } = c.var
  const choices = languages.map((tag) => ({
    label: ownNames.get(tag),
    href: switchTo('lang', tag, c),
  }))
  return (
    <header class="site-header">
      <a class="site-name" href="/">
        <img src="/favicon.svg" alt="" width="26" height="26" />
        {NAME}
      </a>
      <a class="hf-nav-item site-contents" href={`#${CONTENTS}`}>
        <English>Examples</English>
      </a>
      <a
        class="hf-nav-item site-scripts"
        href={switchTo('scripts', scripts ? 'off' : 'on', c)}
        data-on={scripts ? '' : undefined}
      >
        <English>
          Scripts {scripts ? 'on' : 'off'}{' '}
          <span data-hf-unseen="">(turn {scripts ? 'off' : 'on'})</span>
        </English>
      </a>
      <NavMenu
        label="Translations"
        layout="bar"
        class="site-languages"
        current={switchTo('lang', language, c)}
        items={[{ label: ownNames.get(language), children: choices }]}
      />
    </header>
  )
}

const Footer = () => (
  <footer class="site-footer">
    <p>
      <English>
        Places are from <Link href="https://www.geonames.org">GeoNames</Link>, under{' '}
        <Link href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</Link>.
      </English>
    </p>
    <p>
      <English>
        The language switch changes messages, numbers and dates. Translations are model-written.
      </English>
    </p>
  </footer>
)

export const Shell = ({ c, title, children }: PageProps & { title?: string }) => (
  <Document c={c} title={title} class="site">
    <Header c={c} />
    {children}
    <Footer />
  </Document>
)

const menu = sections.map(({ title, examples }) => ({
  label: <English>{title}</English>,
  children: examples.map(({ slug, title }) => ({
    label: <English>{title}</English>,
    href: `/${slug}`,
  })),
}))

interface InnerPageProps extends PageProps {
  title: string
  summary?: Child
  /** The menu item to mark. */
  current?: string
}

/** Any page but the front one. The menu comes last, so that a phone shows the content first. */
export const InnerPage = ({ c, title, summary, current, children }: InnerPageProps) => (
  <Shell c={c} title={title}>
    <div class="site-columns">
      <main>
        <h1 class="site-title">
          <English>{title}</English>
        </h1>
        {summary && (
          <p class="site-summary">
            <English>{summary}</English>
          </p>
        )}
        {children}
      </main>
      <div id={CONTENTS} class="site-menu">
        <NavMenu label="Gallery" items={menu} current={current} />
      </div>
    </div>
  </Shell>
)
