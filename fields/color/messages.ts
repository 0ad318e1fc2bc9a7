export const colorMessages = {
  color: '{label} must be a colour code, such as {example}',
  colorPick: 'Pick a colour for “{label}”',
}
