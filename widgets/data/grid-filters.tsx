import { FALLBACK } from '../fallback.ts'
import { bodyId } from '../live-view.ts'
import { Menu, SearchBox, StateForm, Submit, without } from './controls.tsx'
import type { GridProps } from './grid-state.ts'

/** The search box and menus: an ordinary GET form, which htmx sends as it changes. */
export const GridFilters = async ({ plan, state, view }: GridProps) => {
  const filters = Object.entries(plan.filters ?? {})
  if (!plan.search && filters.length === 0 && !plan.pageSizes) return null
  const sends = ['q', ...Object.keys(state.filters), 'size', 'page', 'all']
  // The sort travels in a hidden input, so that it too is sent once.
  const blank = without([...sends, 'sort'])
  const form = `#${view.id('filters')}`
  const whole = view.load(blank, { part: 'filter', trigger: 'change', include: form })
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
    include: form,
    target: `#${view.id('results')}`,
    lock: `#${bodyId(plan.id)}`,
  })
  const attrs = {
    id: view.id('filters'),
    ...view.load(blank, { part: 'filter', trigger: 'submit' }),
  }
  return (
    <StateForm view={view} sends={sends} attrs={attrs}>
      {plan.search && <SearchBox view={view} attrs={typing} />}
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
      <Submit attrs={FALLBACK}>{view.say('gridFilter')}</Submit>
    </StateForm>
  )
}
