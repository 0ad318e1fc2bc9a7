// Both functions run in the page.

declare global {
  interface Window {
    pendingWork: Set<unknown>
  }
}

/** Keeps count of requests, and of timers short enough to be a trigger's delay. */
export const trackWork = () => {
  const pending = new Set<unknown>()
  window.pendingWork = pending
  const { fetch, setTimeout, clearTimeout } = window
  const { send } = XMLHttpRequest.prototype

  window.fetch = (...args) => {
    pending.add(args)
    return fetch(...args).finally(() => pending.delete(args))
  }
  XMLHttpRequest.prototype.send = function (body) {
    pending.add(this)
    this.addEventListener('loadend', () => pending.delete(this))
    send.call(this, body)
  }
  Object.assign(window, {
    setTimeout: (callback: () => void, delay = 0, ...args: unknown[]) => {
      const id = setTimeout(callback, delay, ...args)
      if (delay <= 1000) {
        pending.add(id)
        setTimeout(() => pending.delete(id), delay)
      }
      return id
    },
    clearTimeout: (id: number) => {
      pending.delete(id)
      clearTimeout(id)
    },
  })
}

/** Resolves after a few frames in a row with nothing pending, since one swap can start another. */
export const untilIdle = async () => {
  const deadline = performance.now() + 20_000
  for (let quiet = 0; quiet < 3; ) {
    await new Promise(requestAnimationFrame)
    const busy =
      document.readyState !== 'complete' ||
      window.pendingWork.size > 0 ||
      document.querySelector('.htmx-request, .htmx-swapping, .htmx-settling')
    quiet = busy ? 0 : quiet + 1
    if (performance.now() > deadline) throw new Error('htmx is still busy after 20 seconds')
  }
}
