import { FALLBACK } from '../../markup/fallback.ts'
import { markup } from '../../markup/html.tsx'
import { Menu, SearchBox, StateForm, Submit, without } from '../live/controls.tsx'
import { bodyId } from '../live/view.ts'
import { controlsOf, type GridProps, TRANSIENT } from './state.ts'
import { formId, goTo, ticksSelector } from './ticks.tsx'

/** The search box and menus: an ordinary GET form, which htmx sends as it changes. */
export const GridFilters = async (grid: GridProps) => {
  const { plan, state, view } = grid
  const filters = Object.entries(plan.filters ?? {})
  // Hono 4.13.0 throws where an async component gives null.
  if (!plan.search && filters.length === 0 && !plan.pageSizes) return markup('')
  const sends = [...controlsOf(plan), 'page', 'all', ...Object.keys(TRANSIENT)]
  // The sort travels in a hidden input, so that it too is sent once.
  const blank = without([...sends, 'sort'])
  const include = [`#${view.id('filters')}`, ticksSelector(grid)].filter(Boolean).join(', ')
  const owner = plan.select && { form: formId(view) }
  const whole = { ...owner, ...view.load(blank, { part: 'filter', trigger: 'change', include }) }
  const menus = filters.map(async ([name, { label }]) => (
    <Menu
      id={view.id('filter', name)}
      name={view.name(name)}
      label={await view.speak(label)}
      options={state.offers[name] ?? []}
      chosen={state.filters[name]?.toString()}
      prompt={view.say('gridAll')}
      attrs={{ ...whole, disabled: state.offers[name]?.length === 0 }}
    />
  ))
  // Typing replaces the results alone, so the text and the caret stay as they are.
  const typing = view.load(blank, {
    part: 'results',
    trigger: 'input delay:250ms',
    include,
    target: `#${view.id('results')}`,
    lock: `#${bodyId(plan.id)}`,
  })
  const controls = (
    <>
      {plan.search && <SearchBox view={view} attrs={{ ...owner, ...typing }} />}
      {await Promise.all(menus)}
      {plan.pageSizes && (
        <Menu
          id={view.id('size')}
          name={view.name('size')}
          label={view.say('gridPageSize')}
          options={[...new Set([plan.pageSize, ...plan.pageSizes])].sort((a, b) => a - b)}
          chosen={`${state.size}`}
          attrs={whole}
        />
      )}
    </>
  )
  if (plan.select) {
    // They are part of the selection's form, so that a search takes the ticks along.
    const send = view.load(blank, { part: 'filter', trigger: 'click', include })
    return (
      <div id={view.id('filters')} class="hf-controls">
        {view.getAll('sort').map((sort) => (
          <input type="hidden" {...owner} name={view.name('sort')} value={sort} />
        ))}
        {controls}
        <Submit attrs={{ ...goTo(grid, view.href(without(sends))), ...send }}>
          {view.say('gridFilter')}
        </Submit>
      </div>
    )
  }
  const attrs = {
    id: view.id('filters'),
    ...view.load(blank, { part: 'filter', trigger: 'submit' }),
  }
  return (
    <StateForm view={view} sends={sends} attrs={attrs}>
      {controls}
      <Submit attrs={FALLBACK}>{view.say('gridFilter')}</Submit>
    </StateForm>
  )
}
