/**
 * How `initial` describes a file that a record already has: by its name or URL, or in full.
 *
 * @example
 * initial: () => ({ photo: { name: 'portrait.jpg', size: 48_200, url: '/photos/7' } })
 */
export type StoredFile =
  | string
  | {
      readonly name: string
      /** In bytes. */
      readonly size?: number | null | undefined
      /** Where the person can open it. */
      readonly url?: string | null | undefined
    }
