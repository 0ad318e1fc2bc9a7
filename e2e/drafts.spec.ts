// A draft holds only what was typed, fits only its own record, and goes once it is saved.
// The project `page-cache` runs these with the back/forward cache on.
import { goBack } from './support/back.ts'
import { choosers } from './support/chooser.ts'
import { press, summaryOf } from './support/forms.ts'
import { expect, idle, test } from './support/test.ts'

const box = (page, name) => page.getByRole('textbox', { name, exact: true })
const expectSaved = (page) => expect(page.getByText('Saved', { exact: true })).toBeVisible()
const storage = (page) => page.evaluate(() => JSON.stringify(sessionStorage))

const leave = async (page) => {
  await idle(page)
  await page.getByRole('link', { name: 'Home' }).first().click()
  await expect(page.getByText('Welcome')).toBeVisible()
  await idle(page)
}

const reload = async (page) => {
  await idle(page)
  await page.reload()
  await idle(page)
}

/** Opens a page as Ann. */
const open = async (page, path, site = {}) => {
  const base = `/fixtures/drafts/${crypto.randomUUID()}`
  const { request } = page
  const signIn = (who) => request.post(`${base}/sign-in?who=${who}`)
  await request.put(base, { data: { hasCookie: true, ...site } })
  await signIn('ann')
  await page.goto(`${base}/${path}`)
  await idle(page)
  return {
    signIn,
    record: async (who = 'ann') => (await request.get(`${base}/records/${who}`)).json(),
    change: (data) => request.patch(`${base}/records/ann`, { data }),
  }
}

const expectBobsOwn = async (page) => {
  await expect(box(page, 'Name')).toHaveValue('bob-name')
  await idle(page)
  await expect(box(page, 'Note')).toHaveValue('')
  expect(await page.content()).not.toMatch(/ann-(?!tag)|typed/)
}

test.describe('the next person sees their own record', () => {
  const sites = {
    'under another cookie': {},
    'under the same cookie': { hasCookie: false },
    'with ids': { hasIds: true, hasCookie: false },
    'under hx-boost': { isBoosted: true, hasCookie: false },
    'under the author’s no-store': { cacheControl: 'no-store' },
    'under the author’s no-cache': { cacheControl: 'private, no-cache' },
  }
  for (const [how, site] of Object.entries(sites)) {
    test(`${how}, if the first did not save`, async ({ page, scripts, pageCache }) => {
      const needsScript = pageCache || /no-cache/.test(how)
      test.skip(!scripts && needsScript, 'Only the script can turn a cached page away')
      const { signIn, record } = await open(page, 'native', site)
      const before = await record('bob')
      await box(page, 'Note').fill('typed')
      await leave(page)
      await signIn('bob')
      const { wasCached } = await goBack(page)
      // Otherwise these would not test what the script does about a cached page.
      if (/no-cache/.test(how)) expect(wasCached).toBe(pageCache)
      await expectBobsOwn(page)
      await press(page, 'Submit')
      await expectSaved(page)
      expect(await record('bob')).toMatchObject({ ...before, note: '' })
    })
  }

  test('if the first saved @main', async ({ page }) => {
    const { signIn } = await open(page, 'native', { cacheControl: 'no-store' })
    await box(page, 'Note').fill('typed')
    await press(page, 'Submit')
    await expectSaved(page)
    await signIn('bob')
    await goBack(page)
    await expectBobsOwn(page)
  })

  for (const path of ['native', 'htmx', 'wizard', 'htmx-wizard']) {
    test(`after a failed submit of the ${path} form`, async ({ page, scripts }) => {
      const { signIn } = await open(page, path)
      await box(page, 'Name').clear()
      await box(page, 'Note').fill('typed')
      await page.keyboard.press('Enter')
      await expect(summaryOf(page)).toBeVisible()
      await leave(page)
      await signIn('bob')
      await goBack(page, scripts && path.startsWith('htmx') ? 1 : 2)
      await expectBobsOwn(page)
    })
  }

  const alike = {
    'are equal': { records: { ann: { name: 'Same' }, bob: { name: 'Same' } } },
    'do not exist yet': { records: {} },
    'differ only in their ids': { records: { ann: { id: 1 }, bob: { id: 2 } }, hasCookie: false },
    'have one id in two tenants': { records: { ann: { id: 1, name: 'A' }, bob: { id: 1 } } },
  }
  for (const [how, site] of Object.entries(alike)) {
    test(`where the two records ${how}`, async ({ page }) => {
      const { signIn } = await open(page, 'native', { cacheControl: 'no-store', ...site })
      await box(page, 'Note').fill('typed')
      await leave(page)
      await signIn('bob')
      await goBack(page)
      await idle(page)
      await expect(box(page, 'Note')).toHaveValue('')
    })
  }
})

test('the same person gets their text back', async ({ page }) => {
  await open(page, 'native')
  await box(page, 'Note').fill('typed')
  await leave(page)
  await goBack(page)
  await expect(box(page, 'Note')).toHaveValue('typed')
})

test.describe('with scripts', () => {
  test.skip(({ scripts }) => !scripts, 'Only the script keeps a draft')

  for (const path of ['native', 'widget']) {
    for (const site of [{}, { hasCookie: false }, { hasCookie: false, isBoosted: true }]) {
      test(`Back after a sign-out shows no ${path} page, ${JSON.stringify(site)}`, async ({
        page,
        pageCache,
      }) => {
        const { signIn } = await open(page, path, site)
        await leave(page)
        await signIn('')
        const { run, wasCached } = await goBack(page)
        expect(wasCached).toBe(pageCache && site.hasCookie === false && !site.isBoosted)
        await expect.poll(() => run('document.body.innerText')).toContain('Signed out')
        expect(await storage(page)).not.toContain('ann-')
      })
    }
  }

  const work = async (page) => {
    await page.getByLabel('Red').check()
    await page.getByLabel('Firm').check()
    await box(page, 'Town').fill('typed town')
    await page.getByRole('button', { name: /Move up.*Phone 2/ }).click()
    await press(page, 'Add Phone')
    await box(page, 'Number').nth(2).fill('typed phone')
    await box(page, 'Food').fill('typed food')
  }
  const worked = {
    name: 'ann-name',
    code: 'ann-code',
    note: 'typed',
    tags: ['ann-tag', 'Red'],
    office: { street: 'ann-street', town: 'typed town', open: true },
    phones: [{ id: 2, number: 'ann-phone2' }, { id: 1 }, { number: 'typed phone' }],
    pets: [{ pet: 'ann-pet', food: 'typed food' }],
  }

  for (const path of ['native', 'htmx', 'htmx-wizard']) {
    test(`the ${path} form stores only what was typed, until it is saved`, async ({ page }) => {
      const isWizard = path.endsWith('wizard')
      const { record } = await open(page, path)
      await box(page, 'Note').fill('typed')
      if (isWizard) await press(page, 'Next')
      await work(page)
      await page.getByLabel('Firm').uncheck()
      await leave(page)
      expect(await storage(page)).toContain('typed town')
      expect(await storage(page)).not.toContain('ann-')
      await goBack(page)
      await expect(box(page, 'Food')).toHaveValue('typed food')
      await reload(page)
      expect(await storage(page)).not.toContain('ann-')
      await page.getByLabel('Firm').check()
      await expect(box(page, 'Town')).toHaveValue('typed town')
      await reload(page)
      if (isWizard) await press(page, 'Next')
      await press(page, 'Submit')
      await expectSaved(page)
      expect(await record()).toMatchObject(worked)
      await leave(page)
      expect(await storage(page)).not.toContain('hf-draft')
    })
  }

  test('the drafts of earlier steps and failed submits go too', async ({ page }) => {
    await open(page, 'wizard')
    await box(page, 'Name').clear()
    await box(page, 'Note').fill('typed')
    await press(page, 'Next')
    await expect(summaryOf(page)).toBeVisible()
    await box(page, 'Name').fill('typed name')
    await press(page, 'Next')
    await box(page, 'Food').fill('typed food')
    expect(await storage(page)).not.toContain('ann-')
    await press(page, 'Next')
    await press(page, 'Submit')
    await expectSaved(page)
    expect(await storage(page)).not.toContain('hf-draft')
  })

  test('a blank form’s draft does not return with the page that was saved', async ({ page }) => {
    await open(page, 'blank')
    await box(page, 'Name').fill('typed')
    await press(page, 'Submit')
    await expectSaved(page)
    const { run, wasCached } = await goBack(page)
    if (!wasCached) await idle(page)
    await run(`dispatchEvent(new Event('pagehide'))`)
    expect(await run('JSON.stringify(sessionStorage)')).not.toContain('typed')
  })

  test('nothing sensitive is stored, whether shown, held or carried', async ({ page }) => {
    await open(page, 'sensitive')
    await box(page, 'Plain').fill('typed')
    for (const name of ['Own', 'Token', 'Card', 'In group', 'In row', 'Held']) {
      await box(page, name).fill('secret')
    }
    await page.getByLabel('secret-radio').check()
    await page.getByLabel('secret-tick').check()
    await choosers(true).pick(page, 'Chooser', 'secret-choice')
    for (const name of ['Day', 'Month', 'Year']) {
      await page.getByLabel(name).selectOption({ index: 2 })
    }
    const expectOnlyPlain = async () => {
      await idle(page)
      await page.evaluate(() => dispatchEvent(new Event('pagehide')))
      expect(await storage(page)).toContain('typed')
      expect(await storage(page)).not.toMatch(/secret|"born/)
    }
    await expectOnlyPlain()
    await page.getByLabel('More').uncheck()
    await expectOnlyPlain()
    await press(page, 'Next')
    await expect(page.getByRole('button', { name: 'Submit' })).toBeVisible()
    await expectOnlyPlain()
  })

  test.describe('a draft that lists all entries, as the last release wrote it', () => {
    /** Leaves Ann's page with such a draft in place of its own. */
    const leaveListed = async (page) => {
      await box(page, 'Note').fill('typed')
      await work(page)
      await idle(page)
      const entries = await page.locator('#profile').evaluate((form) => [...new FormData(form)])
      await leave(page)
      const draft = entries.filter(([name]) => !/_(page|seen)$/.test(name))
      await page.evaluate((text) => {
        const key = Object.keys(sessionStorage).find((key) => key.startsWith('hf-draft'))
        sessionStorage.setItem(key, text)
      }, JSON.stringify(draft))
    }

    test('opens on its own record', async ({ page }) => {
      const { record } = await open(page, 'native')
      await leaveListed(page)
      await goBack(page)
      await expect(box(page, 'Town')).toHaveValue('typed town')
      await press(page, 'Submit')
      await expectSaved(page)
      expect(await record()).toMatchObject(worked)
    })

    test('and on no other', async ({ page }) => {
      const { signIn } = await open(page, 'native')
      await leaveListed(page)
      await signIn('bob')
      await goBack(page)
      await expectBobsOwn(page)
      expect(await storage(page)).not.toContain('ann-')
    })
  })

  test.describe('typed text returns', () => {
    test('after a failed submit by htmx', async ({ page }) => {
      await open(page, 'htmx')
      await box(page, 'Name').clear()
      await box(page, 'Note').fill('typed')
      await press(page, 'Submit')
      await expect(summaryOf(page)).toBeVisible()
      await reload(page)
      await expect(box(page, 'Note')).toHaveValue('typed')
      await expect(box(page, 'Name')).toHaveValue('')
      expect(await storage(page)).not.toContain('ann-')
    })

    test('after a failed submit that the browser must send again', async ({ page, pageCache }) => {
      test.skip(pageCache, 'Playwright loses track of a page that the cache may keep')
      await open(page, 'native')
      await box(page, 'Name').clear()
      await press(page, 'Submit')
      await expect(summaryOf(page)).toBeVisible()
      await box(page, 'Note').fill('typed later')
      await leave(page)
      await expect(page.goBack()).rejects.toThrow('ERR_CACHE_MISS')
      await expect(() => page.reload()).toPass()
      await expect(box(page, 'Note')).toHaveValue('typed later')
    })

    test('after a page that says that it was too much', async ({ page, allowErrors }) => {
      allowErrors(/status of 413/)
      await open(page, 'small')
      await press(page, 'Add Phone')
      await box(page, 'Number').nth(2).fill('x'.repeat(4000))
      await press(page, 'Submit')
      await expect(page).toHaveTitle(/too much/)
      await goBack(page)
      await expect(box(page, 'Number').nth(2)).toHaveValue('x'.repeat(4000))
    })

    for (const [name, hasIds] of [
      ['_ga_1', false],
      ['session', true],
    ]) {
      test(`after the cookie ${name} has changed`, async ({ page, baseURL }) => {
        await open(page, 'native', { hasIds })
        await box(page, 'Note').fill('typed')
        await page.context().addCookies([{ name, value: 'new', url: baseURL }])
        await reload(page)
        await expect(box(page, 'Note')).toHaveValue('typed')
      })
    }

    test('in the language that it was typed in', async ({ page, baseURL }) => {
      await open(page, 'numbers')
      await box(page, 'Size').fill('1.500')
      await page.context().addCookies([{ name: 'language', value: 'de', url: baseURL }])
      await reload(page)
      await box(page, 'Size').press('Enter')
      await expect(page.getByText('{"size":1.5,"rate":2.5}')).toBeVisible()
    })

    test('in a new row, if a colleague removed its own', async ({ page }) => {
      const { record, change } = await open(page, 'native', { hasIds: true })
      await box(page, 'Number').nth(1).fill('typed')
      await change({ phones: (await record()).phones.slice(0, 1) })
      await reload(page)
      await press(page, 'Submit')
      await expectSaved(page)
      expect((await record()).phones).toMatchObject([{ id: 1 }, { number: 'typed' }])
    })

    test('beside what a colleague changed', async ({ page }) => {
      const { record, change } = await open(page, 'native', { hasIds: true })
      await box(page, 'Note').fill('typed')
      await work(page)
      const phones = [...(await record()).phones, { id: 3, number: 'theirs' }]
      await change({ name: 'theirs', tags: ['Blue'], phones })
      await reload(page)
      await expect(box(page, 'Name')).toHaveValue('theirs')
      await press(page, 'Submit')
      await expectSaved(page)
      expect(await record()).toMatchObject({
        ...worked,
        name: 'theirs',
        tags: ['Red', 'Blue'],
        phones: [...worked.phones, { id: 3, number: 'theirs' }],
      })
    })

    test('as a conflict where a colleague changed the same field', async ({ page }) => {
      const { record, change } = await open(page, 'native', { hasIds: true })
      await box(page, 'Note').fill('typed')
      await change({ note: 'theirs' })
      await reload(page)
      await reload(page)
      await press(page, 'Submit')
      await expect(summaryOf(page)).toContainText('They changed Note to “theirs”')
      await press(page, 'Submit')
      await expectSaved(page)
      expect(await record()).toMatchObject({ note: 'typed' })
    })

    test('but not into another row, once rows without keys have moved', async ({ page }) => {
      const { record, change } = await open(page, 'native', { hasIds: true })
      await box(page, 'Note').fill('typed')
      await box(page, 'Food').fill('typed food')
      await change({ pets: [{ pet: 'theirs', food: '' }, ...(await record()).pets] })
      await reload(page)
      await expect(box(page, 'Note')).toHaveValue('typed')
      await expect(box(page, 'Food').first()).toHaveValue('')
    })
  })
})
