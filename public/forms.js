// Only what htmx attributes cannot do. It is served minified, and must gzip to 2 KB or less.
// Event names come in pairs: htmx 2's, then htmx 4's.
;(() => {
  const FIELD = '[data-hf-field]'
  const REFRESH = '[data-hf-refresh]'
  const on = (types, listener) => {
    for (const type of types.split(' ')) {
      addEventListener(type, (event) => event.target.closest && listener(event.target, event), true)
    }
  }
  const all = (root, selector) => [...root.querySelectorAll(selector)]
  const fire = (element, type) =>
    element?.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: {} }))
  const refresh = (requester) => requester.dispatchEvent(new Event('hf-refresh'))
  /** A field's control, or another of its parts such as `-_error`. */
  const part = (field, name = '') => document.getElementById(field?.id.slice(0, -7) + name)

  /** Numbers the rows, and disables the buttons that cannot act. */
  const tidy = (list) => {
    const [min, max] = list.dataset.hfRows.split(' ')
    const rows = [...list.children]
    rows.forEach((row, i) => {
      const off = { up: !i, down: !rows[i + 1], remove: rows.length <= min }
      for (const element of all(row, '[data-hf-n],[data-hf-do]')) {
        if (element.closest('[data-hf-row]') !== row) continue
        const verb = element.dataset.hfDo
        if (!verb) element.textContent = i + 1
        else if (verb in off) element.disabled = off[verb]
      }
    })
    document.getElementById(`${list.id}-_add`).disabled = rows.length >= max
    fire(list, 'input')
    fire(list, 'change')
  }

  /** Makes a control's state agree with its error and its options, which are swapped alone. */
  const mirror = (field) => {
    const control = part(field)
    const invalid = part(field, '-_error')?.firstChild
    const empty = control?.querySelector('[data-hf-none]')
    const policy = field?.dataset.hfEmpty
    if (control?.form) control.ariaInvalid = invalid ? 'true' : null
    const readout = part(field, '-_readout')
    if (readout) {
      readout.value = (+control.value).toLocaleString(readout.lang, { maximumFractionDigits: 20 })
    }
    if (policy === 'hide') field.hidden = empty && !invalid
    if (policy === 'disable') control.disabled = empty
  }

  const dropVerdict = (field) => {
    part(field, '-_error')?.replaceChildren()
    mirror(field)
  }

  const report = (requester, failed) => {
    const scope = requester.closest('[data-hf]')
    const notice = scope?.querySelector(':scope>[data-hf-notice]')
    if (!notice || !requester.matches('[data-hf-request]')) return
    scope.toggleAttribute('data-hf-failed', failed)
    notice.textContent = failed ? notice.dataset.hfNotice : ''
    requester.hfFailed = failed
    // A list that failed to load is wrong until it loads, so any later request tries it again.
    if (!failed) for (const other of all(scope, REFRESH)) if (other.hfFailed) refresh(other)
    return true
  }

  const start = () => {
    document.documentElement.dataset.hfLive = ''
    for (const { dataset } of all(document, '[data-hf-void]')) {
      document.body.append(Object.assign(document.createElement('form'), { id: dataset.hfVoid }))
      delete dataset.hfVoid
    }
  }
  if (window.htmx) start()
  on('htmx:load htmx:after:process', start)

  on('htmx:beforeRequest htmx:before:request', (requester) => {
    report(requester, false)
    const field = requester.closest(FIELD)
    if (requester !== part(field, '-_options')) return
    const list = part(field)
    list.hfFirst ??= [...list.childNodes]
    dropVerdict(field)
  })

  // htmx 2 raises `htmx:error` for a request that was merely replaced, too, with `errorInfo`.
  on('htmx:sendError htmx:timeout htmx:error', (requester, { detail }) => {
    if (!detail.errorInfo) report(requester, true)
  })

  // A reply that is not ours, such as a login page, is a failure and is not processed at all.
  on('htmx:beforeOnLoad htmx:before:response', (requester, event) => {
    const { xhr, ctx } = event.detail
    const headers = xhr?.getAllResponseHeaders() ?? [...ctx.response.headers.keys()]
    if (!/hx-(res|red|ref|loc)/.test(headers) && report(requester, true)) event.preventDefault()
  })

  on('htmx:afterSwap htmx:after:settle', (target) => {
    const status = target.nextSibling
    if (status?.dataset?.hfSays) {
      status.textContent = target.querySelector(FIELD) ? status.dataset.hfSays : ''
    }
    if (target.dataset.hfRows) {
      target.children[target.dataset.hfRows.split(' ')[1]]?.remove()
      tidy(target)
    }
    for (const field of [target.closest(FIELD), ...all(target, FIELD)]) mirror(field)
  })

  on('input', (control) => {
    const field = control.closest(FIELD)
    // A verdict, shown or on its way, is for text that is no longer there.
    fire(part(field, '-_validate'), 'htmx:abort')
    dropVerdict(field)
  })

  // The list that is on its way would undo a choice made meanwhile, as autofill makes.
  on('change', (control) => {
    const requester = part(control.closest(`${FIELD}.htmx-request`), '-_options')
    if (requester) refresh(requester)
  })

  on('click', (target, event) => {
    const element = target.closest('[data-hf-to],[data-hf-live] [data-hf-do]')
    if (!element) return
    event.preventDefault()
    const verb = element.dataset.hfDo
    const row = element.closest('[data-hf-row]')
    const list = row?.parentNode
    if (!verb) {
      // Following the link would add a history entry, and Back can then reload and wipe the form.
      const control = document.getElementById(element.getAttribute('href').slice(1))
      const field = control.closest(FIELD) ?? control
      field.scrollIntoView()
      ;(field.querySelector('input:not([type=hidden]),select,textarea') ?? control).focus()
    } else if (verb !== 'add') {
      // The neighbour moves rather than the row, so that the button keeps the focus.
      if (verb === 'up') row.after(row.previousSibling)
      else if (verb === 'down') row.before(row.nextSibling)
      else row.remove()
      tidy(list)
      if (verb === 'remove') document.getElementById(`${list.id}-_add`).focus()
      else if (element.disabled) element.parentNode.querySelector(':enabled')?.focus()
    }
  })

  // A message that comes or goes between press and release would move the button from under it.
  on('pointerdown', (target) => {
    const scope = target.closest('button,a')?.closest('[data-hf]')
    const slots = scope ? all(scope, '[data-hf-error],[data-hf-when]') : []
    const heights = slots.map((slot) => getComputedStyle(slot).height)
    for (const slot of slots) slot.style.height = heights.shift()
    // A page that shrinks while scrolled to its end, as when the notice goes, would move it too.
    const page = document.documentElement
    if (scope) page.style.minHeight = `${page.scrollHeight}px`
    // Removed whole: htmx 2 would copy even an empty attribute, which a strict CSP reports.
    const release = () => {
      if (scope) setTimeout(() => page.style.removeProperty('min-height'))
      for (const slot of slots) setTimeout(() => slot.toggleAttribute('style', false))
    }
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, release, { once: true })
  })

  on('reset', (form) => {
    for (const field of all(form, FIELD)) {
      const list = part(field)
      if (list?.hfFirst) list.replaceChildren(...list.hfFirst)
      setTimeout(dropVerdict, 0, field)
    }
    setTimeout(() => all(form, REFRESH).forEach(refresh))
  })

  // After Back or a reload, the browser restores a parent but not the options of its children.
  const isChanged = (control) =>
    control.selected !== control.defaultSelected ||
    control.checked !== control.defaultChecked ||
    control.value !== (control.defaultValue ?? control.value)
  addEventListener('pageshow', () =>
    setTimeout(() => {
      all(document, FIELD).forEach(mirror)
      for (const requester of all(document, REFRESH)) {
        const sent = `:is(${requester.getAttribute('hx-include')}) :is(input,option,textarea)`
        const own = all(requester.parentNode, '[data-hf-list] input')
        if (all(document, sent).some((control) => isChanged(control) && !own.includes(control))) {
          // Ticks are restored by position, which in another list means another option.
          if (requester.id) for (const input of own) input.checked = input.defaultChecked
          refresh(requester)
        }
      }
    }),
  )
})()
