/** Random, because a counter would repeat an id in a fragment drawn by another replica. */
export const popoverId = (): string => `hf-popover-${crypto.randomUUID().slice(0, 8)}`
