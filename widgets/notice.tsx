/** Stays empty until the script reports a failed request in it, which screen readers announce. */
export const Notice = ({ text, class: className }: { text: string; class?: string }) => (
  <p role="alert" class={className} data-hf-notice={text} />
)
