// Using one of the gallery's examples.
import { idle } from './test.ts'

export const press = async (page, name) => {
  await page.getByRole('button', { name, exact: true }).click()
  await idle(page)
}

export const example = async (page, path) => {
  await page.goto(path)
  return page.getByRole('region', { name: 'Live example' })
}

export const submitted = async (page) =>
  JSON.parse(await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText())
