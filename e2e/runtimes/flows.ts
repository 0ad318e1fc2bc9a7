// Journeys through the demo that every way of running it must complete.
import type { Page } from '@playwright/test'
import { expect, idle, update } from '../support/test.ts'

const open = async (page: Page, path: string) => {
  await page.goto(path)
  const example = page.getByRole('region', { name: 'Live example' })
  const control = (label: string) => example.getByLabel(label)
  return {
    example,
    control,
    choose: async (label: string, option: string) => {
      await control(label).selectOption({ label: option })
      await update(example)
    },
    press: async (name: string) => {
      await idle(page)
      const button = example.getByRole('button', { name, exact: true })
      await Promise.all([page.waitForEvent('load'), button.click()])
    },
  }
}

export const signUp = async (page: Page) => {
  const { example, control, choose, press } = await open(page, '/signup')
  await control('Handle').fill('admin')
  await control('Email').fill('maple@example.com')
  await choose('Country', 'Japan')
  await choose('Region', 'Hokkaido')
  await choose('City', 'Sapporo')
  await press('Submit')
  await expect(example.getByRole('link', { name: 'That handle is taken' })).toBeVisible()
  await control('Handle').fill('maple')
  await press('Submit')
  await expect(example).toContainText('maple: Sapporo, Hokkaido, Japan')
}

export const completeWizard = async (page: Page) => {
  const { example, control, press } = await open(page, '/wizard')
  await control('Email').fill('buyer@example.com')
  await control('A company').check()
  await control('Country').selectOption('JP')
  await press('Next')
  await control('Name').fill('Example Ltd')
  // More than one row of D1 can hold.
  const logo = { name: 'logo.txt', mimeType: 'text/plain', buffer: Buffer.alloc(2_500_000, 'logo') }
  await control('Logo').setInputFiles(logo)
  await press('Next')
  await control('Region').selectOption({ label: 'Hokkaido' })
  await press('Next')
  await control('Password').fill('long enough password')
  await press('Submit')
  await expect(example).toContainText('"email": "buyer@example.com"')
  await expect(example).toContainText('File: logo.txt, 2500000 bytes')
}

export const keepUpload = async (page: Page) => {
  const { example, control, press } = await open(page, '/upload')
  const buffer = Buffer.from('%PDF-1.7')
  await control('Receipt').setInputFiles({ name: 'taxi.pdf', mimeType: 'application/pdf', buffer })
  await press('Submit')
  await expect(control('Keep taxi.pdf')).toBeChecked()
  await control('Email').fill('claims@example.com')
  await press('Submit')
  await expect(example).toContainText('File: taxi.pdf, 8 bytes')
}
