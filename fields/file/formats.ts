// The formats that `accept` knows by media type, with their ordinary spellings.

export interface Format {
  /** The usual one first. */
  extensions: string[]
  /** The registered one first. */
  types: string[]
  /** How such a file starts, where that can be relied on: many a `.doc` is RTF, and an `.xls` CSV. */
  start: RegExp | undefined
}

const format = (extensions: string, types: string, start?: RegExp): Format => ({
  extensions: extensions.split(' '),
  types: types.split(' '),
  start,
})

/** UTF-16 with a byte order mark, or bytes that are neither a PDF nor hold a NUL. */
const TEXT = /^(ÿþ|þÿ|(?!%PDF)[^\0]*$)/
const ZIP = /^PK/
const ISO_MEDIA = /^.{4}ftyp/s
const OFFICE = 'application/vnd.openxmlformats-officedocument'
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument'

export const FORMATS: readonly Format[] = [
  format('.png', 'image/png image/x-png', /^\x89PNG/),
  format('.jpg .jpeg .jpe .jfif .jif .pjpeg .pjp', 'image/jpeg image/jpg image/pjpeg', /^ÿØÿ/),
  format('.gif', 'image/gif', /^GIF8/),
  format('.webp', 'image/webp', /^RIFF.{4}WEBP/s),
  format('.avif', 'image/avif', ISO_MEDIA),
  format('.heic .heif .hif', 'image/heic image/heif', ISO_MEDIA),
  format('.tiff .tif', 'image/tiff image/tif', /^(II[*+]\0|MM\0[*+])/),
  format('.bmp', 'image/bmp image/x-bmp image/x-ms-bmp', /^BM/),

  format('.mp3', 'audio/mpeg audio/mp3'),
  format('.m4a', 'audio/mp4 audio/m4a audio/x-m4a'),
  format('.aac', 'audio/aac audio/x-aac'),
  format('.wav', 'audio/wav audio/wave audio/x-wav audio/vnd.wave'),
  format('.ogg .oga .opus', 'audio/ogg audio/opus'),
  format('.flac', 'audio/flac audio/x-flac'),
  format('.aiff .aif', 'audio/aiff audio/x-aiff'),
  format('.weba', 'audio/webm'),
  format('.wma', 'audio/x-ms-wma'),
  format('.amr', 'audio/amr'),
  format('.mid .midi', 'audio/midi audio/x-midi'),

  format('.mp4 .m4v', 'video/mp4 video/x-m4v', ISO_MEDIA),
  format('.mov .qt', 'video/quicktime video/mov'),
  // Browsers record sound alone under this extension too.
  format('.webm', 'video/webm audio/webm'),
  format('.mkv', 'video/matroska video/x-matroska'),
  format('.avi', 'video/x-msvideo video/avi'),
  format('.mpg .mpeg', 'video/mpeg'),
  format('.ogv', 'video/ogg'),
  format('.3gp', 'video/3gpp'),
  format('.wmv', 'video/x-ms-wmv'),

  format('.pdf', 'application/pdf application/x-pdf', /%PDF-/),
  format('.zip', 'application/zip application/x-zip-compressed', ZIP),
  format('.gz', 'application/gzip application/x-gzip'),
  format('.docx', `${OFFICE}.wordprocessingml.document`, ZIP),
  format('.xlsx', `${OFFICE}.spreadsheetml.sheet`, ZIP),
  format('.pptx', `${OFFICE}.presentationml.presentation`),
  format('.doc', 'application/msword'),
  format('.xls', 'application/vnd.ms-excel'),
  format('.ppt', 'application/vnd.ms-powerpoint'),
  format('.odt', `${OPEN_DOCUMENT}.text`),
  format('.ods', `${OPEN_DOCUMENT}.spreadsheet`),
  format('.odp', `${OPEN_DOCUMENT}.presentation`),
  format('.rtf', 'application/rtf text/rtf'),
  format('.epub', 'application/epub+zip'),

  format('.txt', 'text/plain', TEXT),
  format('.csv', 'text/csv application/csv', TEXT),
  format('.json', 'application/json text/json', TEXT),
  format('.tsv', 'text/tab-separated-values'),
  format('.md .markdown', 'text/markdown'),
  format('.ics', 'text/calendar'),
  format('.vcf', 'text/vcard'),
]

/** These can run scripts. No wildcard lets them in, and they are never given their media type. */
export const SCRIPTABLE_FORMATS: readonly Format[] = [
  format('.svg', 'image/svg+xml image/svg'),
  format('.html .htm', 'text/html'),
  format('.xml', 'application/xml text/xml'),
]
