// The menus that say how to read the file. Each shows what its choices would make of it.
import { LINE_END } from '../../../files/lines.ts'
import { type Complaint, DELIMITERS, NO_HEADER, type Question, readingIn } from '../answers.ts'
import type { Job } from '../job.ts'
import { type Post, textIn, type Upload } from '../post.ts'
import { type Choices, Menu, shorten } from './parts.tsx'

const TOP_LINES = 50
const TOP_CHARACTERS = 100_000

interface Props {
  job: Job
  post: Post
  upload: Upload
  complaints: readonly Complaint[]
}

const topLines = ({ job, post, upload }: Props): Choices =>
  job.reader
    .readText(upload.bytes, { ...readingIn(job, post), maxSize: job.maxSize }, true)
    .slice(0, TOP_CHARACTERS)
    .split(LINE_END, TOP_LINES)
    .flatMap((text, i) =>
      text.trim() ? [[`${i + 1}`, `${i + 1}: ${shorten(text)}`] as const] : [],
    )

export const ReadingMenus = (props: Props) => {
  const { job, post, upload, complaints } = props
  const { say, reader } = job
  const menu = (name: Question, code: string, choices: Choices) => (
    <Menu
      job={job}
      name={name}
      label={say(code)}
      complaints={complaints}
      choices={[['', say('importDetect')], ...choices]}
      chosen={textIn(post, name)}
    />
  )
  const encodings: Choices = reader
    .readingsOf(upload.bytes)
    .map(({ encoding, sample }) => [encoding, `${shorten(sample, 40)} (${encoding})`])
  const delimiters: Choices = Object.entries(DELIMITERS).map(([name, mark]) => [
    name,
    mark === '\t' ? say('importTab') : mark,
  ])
  return (
    <>
      {encodings.length > 0 && menu('encoding', 'importEncoding', encodings)}
      {menu('delimiter', 'importDelimiter', delimiters)}
      {menu('headerLine', 'importHeaderLine', [
        [NO_HEADER, say('importNoHeader')],
        ...topLines(props),
      ])}
    </>
  )
}
