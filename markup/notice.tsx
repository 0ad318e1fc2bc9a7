/** Stays empty until the script reports a failed request in it, which screen readers announce. */
export const Notice = (props: { text: string; tooLarge?: string | undefined; class?: string }) => (
  <p
    role="alert"
    class={props.class}
    data-hf-notice={props.text}
    data-hf-too-large={props.tooLarge}
  />
)
