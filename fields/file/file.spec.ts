import { writeFile } from 'node:fs/promises'
import { example, press, submitted } from '../../e2e/support/gallery.ts'
import { expect, expectClean, test, update } from '../../e2e/support/test.ts'

const file = (name, content = 'text') => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
})

/** For a file that is dropped, or is too large to hand to the page quickly. */
const onDisk = async (name, content) => {
  const path = test.info().outputPath(name)
  await writeFile(path, content)
  return path
}

test('good files outlast failed submits, and one can be removed @main', async ({ page }) => {
  const live = await example(page, '/upload')
  await live.getByLabel('Receipt').setInputFiles(file('taxi.pdf', 'not a PDF'))
  await live.getByLabel('Attachments').setInputFiles([file('a.txt'), file('b.txt')])
  await press(page, 'Submit')
  await expect(live.getByLabel('Receipt')).toHaveAccessibleDescription(/does not match/)
  await expectClean(page)

  await live.getByLabel('Receipt').setInputFiles(file('taxi.pdf', '%PDF-1.7'))
  await press(page, 'Submit')
  await expect(live.getByLabel('Keep taxi.pdf')).toBeChecked()
  await live.getByLabel('Keep a.txt').uncheck()
  await live.getByLabel('Email').fill('claims@example.com')
  await press(page, 'Submit')
  expect(await submitted(page)).toMatchObject({
    receipt: 'File: taxi.pdf, 8 bytes',
    attachments: [{ name: 'itinerary.pdf' }, 'File: b.txt, 4 bytes'],
  })
})

test('without a store the form asks for the file again', async ({ page, scripts }) => {
  await page.goto('/fixtures/file/no-store')
  await page.getByLabel('Scan').setInputFiles(file('a.txt'))
  await page.getByLabel('Gift').check()
  await update(page)
  if (!scripts) {
    await expect(page.getByLabel('Scan')).toHaveAccessibleDescription(/Choose a.txt again/)
    await page.getByLabel('Scan').setInputFiles(file('a.txt'))
  }
  await press(page, 'Submit')
  await expect(page.getByRole('link', { name: 'Choose a.txt again' })).toBeVisible()
})

test('an htmx submit keeps the chosen file, once', async ({ page, scripts }) => {
  await page.goto('/fixtures/file/htmx')
  await page.getByLabel('Scan').setInputFiles(file('a.txt', '%PDF-1.7'))
  await press(page, 'Submit')
  await expect(page.getByLabel('Scan')).toHaveAttribute('aria-invalid', 'true')
  await page.getByLabel('Scan').setInputFiles(file('a.txt'))
  await press(page, 'Submit')
  await expect(page.getByRole('alert').getByRole('link')).toHaveText(['Fill in Name'])
  await expect(page.getByLabel('Keep a.txt')).toHaveCount(scripts ? 0 : 1)
  await page.getByLabel('Name').fill('Archive')
  await press(page, 'Submit')
  expect((await submitted(page)).scan).toBe('File: a.txt, 4 bytes')
})

test('an untouched input is no file, under htmx too', async ({ page }) => {
  await page.goto('/fixtures/file/htmx')
  await page.getByLabel('Name').fill('Archive')
  await press(page, 'Submit')
  expect((await submitted(page)).scan).toBeNull()
})

test('files follow their rows', async ({ page }) => {
  await page.goto('/fixtures/file/rows')
  await page.getByLabel('Scan').setInputFiles(file('one.txt'))
  await press(page, 'Add Page')
  await page.getByLabel('Scan').nth(1).setInputFiles(file('two.txt'))
  await press(page, /Move up.*Page 2/)
  await press(page, 'Submit')
  expect((await submitted(page)).pages).toEqual([
    { scan: 'File: two.txt, 4 bytes' },
    { scan: 'File: one.txt, 4 bytes' },
  ])
})

test('a file travels through a wizard, forwards and back', async ({ page }) => {
  await page.goto('/fixtures/file/wizard')
  await page.getByLabel('Scan').setInputFiles(file('a.txt'))
  await press(page, 'Next')
  await press(page, 'Back')
  await expect(page.getByLabel('Keep a.txt')).toBeChecked()
  await press(page, 'Next')
  await page.getByLabel('Name').fill('Archive')
  await press(page, 'Next')
  await expect(page.getByRole('definition').first()).toHaveText('a.txt')
  await press(page, 'Submit')
  expect((await submitted(page)).scan).toBe('File: a.txt, 4 bytes')
})

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
)

test('a 6 MB photo gets its error, and nothing typed is lost', async ({ page, scripts }) => {
  await page.goto('/fixtures/file/picking')
  const photo = page.getByLabel('Photo')
  await page.getByLabel('Name').fill('Ada')
  await photo.setInputFiles(await onDisk('big.jpg', Buffer.alloc(6_000_000)))
  if (!scripts) await press(page, 'Submit')
  await expect(photo).toHaveAccessibleDescription(/big.jpg is too large.*2 MB/)
  await expect(photo).toHaveAttribute('aria-invalid', 'true')
  await expect(photo).toHaveValue('')
  await expect(page.getByLabel('Name')).toHaveValue('Ada')
})

test('files are checked on picking, and only good ones are sent', async ({ page, scripts }) => {
  test.skip(!scripts, 'The server checks them')
  await page.goto('/fixtures/file/picking')
  const [photo, papers] = [page.getByLabel('Photo'), page.getByLabel('Papers')]
  await photo.setInputFiles(file('<b>$&.txt'))
  await expect(photo).toHaveAccessibleDescription(/<b>\$&.txt must be a file of type .png/)
  await photo.setInputFiles(file('a.png', ''))
  await expect(photo).toHaveAccessibleDescription(/There is nothing in a.png/)
  await photo.setInputFiles({ name: 'ME.PNG', mimeType: 'image/png', buffer: PIXEL })
  await expect(photo).not.toHaveAttribute('aria-invalid')
  await expect(page.locator('[data-hf-picked] canvas')).toBeVisible()
  await papers.setInputFiles(['a', 'b', 'c', 'd'].map((name) => file(name)))
  await expect(papers).toHaveAccessibleDescription(/at most 3 files/)
  await expectClean(page)
  await page.getByLabel('Name').fill('Ada')
  await press(page, 'Submit')
  expect(await submitted(page)).toMatchObject({
    photo: expect.stringContaining('ME.PNG'),
    papers: ['a', 'b', 'c'].map((name) => `File: ${name}, 4 bytes`),
  })
})

test('a file that would make all of them too large is refused', async ({ page, scripts }) => {
  await page.goto('/fixtures/file/many')
  const large = (name) => onDisk(name, Buffer.alloc(8_500_000))
  const papers = page.getByLabel('Papers')
  await page.getByLabel('Name').fill('Ada')
  await page.getByLabel('Cover').setInputFiles(await large('cover'))
  await papers.setInputFiles(await Promise.all(['a', 'b', 'c'].map(large)))
  if (!scripts) await press(page, 'Submit')
  await expect(papers).toHaveAccessibleDescription(/c does not fit.*32 MB/)
  await expect(page.getByLabel('Name')).toHaveValue('Ada')
})

test('a file can be dropped on the zone', async ({ page }) => {
  await page.goto('/fixtures/file/picking')
  const { x, y, width, height } = await page.getByLabel('Papers').boundingBox()
  const data = { items: [], files: [await onDisk('dropped.txt', 'text')], dragOperationsMask: 1 }
  const devtools = await page.context().newCDPSession(page)
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await devtools.send('Input.dispatchDragEvent', {
      type,
      x: x + width / 4,
      y: y + height - 15,
      data,
    })
  }
  await expect(page.getByLabel('Papers')).toHaveValue(/dropped.txt/)
})

test('stored files are kept, removed and added to', async ({ page }) => {
  await page.goto('/fixtures/file/stored')
  await expect(page.getByRole('link', { name: 'Open ada.jpg in a new tab' })).toBeVisible()
  await expectClean(page)
  await page.getByLabel('Keep ada.jpg (48 kB)').uncheck()
  await page.getByLabel('Keep notes.pdf').uncheck()
  await page.getByLabel('Papers').setInputFiles([file('a.txt'), file('b.txt')])
  await press(page, 'Submit')
  expect(await submitted(page)).toEqual({
    photo: null,
    papers: ['letter.pdf', 'File: a.txt, 4 bytes', 'File: b.txt, 4 bytes'],
  })
})

test('an htmx submit shows how much has been sent', async ({ page, scripts }) => {
  test.skip(!scripts, 'The browser shows its own')
  await page.goto('/fixtures/file/htmx')
  await page.getByLabel('Scan').setInputFiles(await onDisk('a.txt', 'a'.repeat(2_000_000)))
  const devtools = await page.context().newCDPSession(page)
  const limitTo = (uploadThroughput) =>
    devtools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    })
  const bar = page.getByRole('progressbar', { name: 'Sending files' })
  try {
    await limitTo(100_000)
    await page.getByRole('button', { name: 'Submit' }).click()
    await expect(bar).toHaveAttribute('value', /^0\.\d/)
  } finally {
    await limitTo(-1)
  }
  await expect(page.getByRole('link', { name: 'Fill in Name' })).toBeVisible()
  await expect(bar).toHaveCount(0)
  await expect(page.locator('[data-hf-picked]')).toHaveText('a.txt')
})

test('a file comes back with its row', async ({ page }) => {
  await page.goto('/fixtures/file/rows')
  await press(page, 'Add Page')
  await page.getByLabel('Scan').nth(1).setInputFiles(file('two.txt'))
  await press(page, 'Remove Page 2')
  await press(page, /Undo/)
  await press(page, 'Submit')
  expect((await submitted(page)).pages).toEqual([{ scan: 'File: two.txt, 4 bytes' }])
})

for (const path of ['receipts', 'required-receipts']) {
  test(`a total follows its rows without sending their files, at ${path}`, async ({
    page,
    scripts,
  }) => {
    test.skip(!scripts, 'Update sends the whole form')
    await page.goto(`/fixtures/file/${path}`)
    // As a host's page might, for its own requests.
    await page.locator('body').evaluate((body) => {
      for (const name of ['hx-encoding', 'hx-encoding:inherited'])
        body.setAttribute(name, 'multipart/form-data')
    })
    const buffer = Buffer.from('contents of the scan')
    await page.getByLabel('Scan').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer })
    await page.getByLabel('Cost').fill('12')
    const sent = page.waitForRequest(
      (request) => /_options=total/.test(request.url()) && /12/.test(request.postData()),
    )
    await page.getByLabel('Cost').blur()
    const request = await sent
    expect(request.headers()['content-type']).toContain('urlencoded')
    expect(request.postData()).not.toContain('contents')
    await expect(page.getByLabel('Total')).toHaveText('12')
  })
}
