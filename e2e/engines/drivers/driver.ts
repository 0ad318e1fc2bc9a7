/** A character, or a key by its `KeyboardEvent.key`. Keys that are held together are joined by +. */
export type Key = string

/** All that the flows need from a browser with one tab. There is no pointer. */
export interface Driver {
  /** Starts to load a page. */
  visit(url: string): Promise<void>
  /** Starts to reload the page, and agrees to post again if the browser asks. */
  reload(): Promise<void>
  press(keys: Key[]): Promise<void>
  /** Runs an expression in the page, and gives its awaited value. */
  evaluate(expression: string): Promise<unknown>
  /** Stands in for the system's file dialog, for the file input that has the focus. */
  pickFile(path: string): Promise<void>
  close(): Promise<void>
}

export const partsOf = (key: Key): string[] => (key === '+' ? [key] : key.split('+'))
