// A browser's media type is only the operating system's guess from the name (Windows calls CSV
// `application/vnd.ms-excel`), so files are judged by their extension and their first bytes.

/** UTF-16 with a byte order mark, or bytes that are neither a PDF nor hold a NUL. */
const TEXT = /^(ÿþ|þÿ|(?!%PDF)[^\0]*$)/
const ZIP = /^PK/
const OFFICE = 'application/vnd.openxmlformats-officedocument.'

type Format = readonly [extensions: string, type: string, start: RegExp]

// SVG is left out so that `image/*` never lets in a file that can run scripts.
const FORMATS: readonly Format[] = [
  ['.png', 'image/png', /^\x89PNG/],
  ['.jpg .jpeg', 'image/jpeg', /^ÿØÿ/],
  ['.gif', 'image/gif', /^GIF8/],
  ['.webp', 'image/webp', /^RIFF.{4}WEBP/s],
  ['.avif', 'image/avif', /^.{4}ftyp/s],
  ['.heic', 'image/heic', /^.{4}ftyp/s],
  ['.mp4', 'video/mp4', /^.{4}ftyp/s],
  ['.pdf', 'application/pdf', /%PDF-/],
  ['.zip', 'application/zip', ZIP],
  ['.docx', `${OFFICE}wordprocessingml.document`, ZIP],
  ['.xlsx', `${OFFICE}spreadsheetml.sheet`, ZIP],
  ['.txt', 'text/plain', TEXT],
  ['.csv', 'text/csv', TEXT],
  ['.json', 'application/json', TEXT],
]

/** The extensions that `.pdf`, `application/pdf` or `image/*` stands for. */
export const extensionsOf = (accept: readonly string[] = []): string[] => [
  ...new Set(
    accept.flatMap((entry) => {
      const wanted = entry.toLowerCase()
      if (wanted[0] === '.') return wanted
      const found = FORMATS.filter(([, type]) =>
        [type, type.replace(/\/.*/, '/*')].includes(wanted),
      )
      if (!found[0])
        throw new Error(`"${entry}" is not a known type. Give extensions, as in ".odt"`)
      return found.flatMap(([extensions]) => extensions.split(' '))
    }),
  ),
]

const formatOf = (extension: string) => FORMATS.find(([all]) => all.split(' ').includes(extension))

/** The media type of a file that has `extension`, or nothing if its content says otherwise. */
export const typeOf = async (file: File, extension: string, allowed: readonly string[]) => {
  const claimed = formatOf(extension)
  if (!claimed) return 'application/octet-stream'
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 1024).arrayBuffer()))
  // Pictures are often saved under another picture format's extension.
  const others = [claimed, ...allowed.map(formatOf)].filter(
    (format) => format === claimed || [format, claimed].every((f) => f?.[1].startsWith('image')),
  )
  return others.find((format) => format?.[2].test(start))?.[1]
}
