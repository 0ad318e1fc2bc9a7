/** Runs `action` with the last call's arguments, once calls have stopped for `delay` milliseconds. */
export const debounce = <Args extends unknown[]>(
  action: (...args: Args) => void,
  delay?: number,
) => {
  let timer: ReturnType<typeof setTimeout>
  return (...args: Args): void => {
    clearTimeout(timer)
    timer = setTimeout(() => action(...args), delay)
  }
}
