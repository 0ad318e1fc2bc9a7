import { describe, expect, test } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

describe.each(['checkboxes', 'multiSelect'])('a stored tick of %s', (kind) => {
  const club = (disabled) => {
    const pool = { value: 'pool', label: 'Pool', disabled }
    const fields = { name: field.text(), uses: field[kind]({ options: () => ['gym', pool] }) }
    return { pool, form: editor(fields, { name: 'A', uses: ['gym', 'pool'] }) }
  }

  test('stays if its option is enabled while the page is open', async () => {
    const { pool, form } = club(true)
    const page = await form.open()
    pool.disabled = false
    expect(await form.save(page, { name: 'B' })).toEqual({ name: 'B' })
  })

  test('is shown again if it was taken away, and its option has been disabled since', async () => {
    const { pool, form } = club(false)
    const page = await form.open()
    pool.disabled = true
    expect(await form.saveOnceShown(page, { name: 'B', uses: ['gym'] })).toEqual({ name: 'B' })
  })

  test('needs no asking if it was left, and its option has been disabled since', async () => {
    const { pool, form } = club(false)
    const page = await form.open()
    pool.disabled = true
    expect(await form.save(page, { name: 'B' })).toEqual({ name: 'B' })
  })
})
