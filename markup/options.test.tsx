import { expect, test } from 'vitest'
import { Options, Select } from './options.tsx'

const list = [
  'a',
  { value: 0, label: '<Zero>', group: 'G"', default: true },
  { value: '"', label: 'Quote', group: 'G"', disabled: true, attrs: { title: '<' } },
  'b',
]

test('options are escaped and grouped, and select their default', () => {
  expect(`${<Options options={list} prompt="<Pick>" />}`).toBe(
    '<option value="">&lt;Pick&gt;</option><option value="a">a</option><optgroup label="G&quot;">' +
      '<option value="0" selected>&lt;Zero&gt;</option>' +
      '<option title="&lt;" value="&quot;" disabled="">Quote</option></optgroup><option value="b">b</option>',
  )
})

test.each([[list], [Object.freeze([...list])]])('one or many can be selected', (options) => {
  const selected = (value) =>
    `${<Options options={options} selected={value} />}`.match(/\w(?=" selected)/g)
  expect([selected('b'), selected(['a', 0]), selected(null), selected('a')]).toEqual([
    ['b'],
    ['a', '0'],
    null,
    ['a'],
  ])
})

test('a very long list keeps every option, and selects the right one', () => {
  const options = Object.freeze(Array.from({ length: 5000 }, (_, i) => i))
  const expected = options.map(
    (i) => `<option value="${i}"${i === 4321 ? ' selected' : ''}>${i}</option>`,
  )
  expect(`${<Options options={options} selected={4321} />}`).toBe(expected.join(''))
})

test('a list that has changed is drawn afresh', () => {
  const options = ['a']
  String(<Options options={options} />)
  options.push('b')
  expect(`${<Options options={options} />}`).toContain('value="b"')
})

test('a select takes attributes', () => {
  expect(`${<Select name={'a"'} multiple disabled={false} options={[]} />}`).toBe(
    '<select name="a&quot;" multiple=""></select>',
  )
})
