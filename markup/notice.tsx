/**
 * Two live regions, which stay empty until the script reports a failed request or announces a change.
 * Each form has its own, because everything outside a modal dialog is silent.
 */
export const Notice = (props: { text: string; tooLarge?: string | undefined; class?: string }) => (
  <>
    <p role="alert" class={props.class} data-hf-notice={props.text} data-hf-413={props.tooLarge} />
    <div aria-live="polite" data-hf-announcer="" data-hf-unseen="" />
  </>
)
