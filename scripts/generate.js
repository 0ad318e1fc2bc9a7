/** Writes the generated modules. Both test runners call this before they load any source. */
export default async function generate() {
  await import('./embed-assets.js')
  await import('./embed-places.js')
}
