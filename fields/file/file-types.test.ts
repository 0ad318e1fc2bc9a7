import { expect, test } from 'vitest'
import { extensionsOf, typeOf } from './file-types.ts'

const PNG = '\x89PNG\r\n\x1a\n\0'
const file = (start) => new File([Uint8Array.from(start, (char) => char.charCodeAt(0))], 'name')

test('media types become extensions, and image/* has no SVG', () => {
  expect(extensionsOf(['.TAR.GZ', 'image/tiff', '.tif'])).toEqual(['.tar.gz', '.tiff', '.tif'])
  expect(extensionsOf(['image/*'])).toContain('.webp')
  expect(extensionsOf(['image/*'])).not.toContain('.svg')
})

test.each([
  ['image/jpeg', '.jpg .jpeg .jfif .jpe .pjpeg'],
  ['image/jpg', '.jpg .jfif'],
  ['.JPG', '.jpg .jpeg'],
  ['IMAGE/*', '.tif .tiff .heif .heic .bmp'],
  ['audio/*', '.mp3 .m4a .wav .ogg .flac'],
  ['video/*', '.mp4 .mov .webm .mkv'],
  ['application/msword', '.doc'],
  ['application/vnd.openxmlformats-officedocument.presentationml.presentation', '.pptx'],
  ['image/svg+xml', '.svg'],
  ['text/csv; charset=utf-8', '.csv'],
  ['pdf, *.doc', '.pdf .doc'],
])('%s takes %s', (entry, extensions) => {
  expect(extensionsOf([entry])).toEqual(expect.arrayContaining(extensions.split(' ')))
})

test('*/* takes any file, and text/* no web page', () => {
  expect(extensionsOf(['.pdf', '*/*'])).toEqual([])
  expect(extensionsOf(['text/*'])).not.toContain('.html')
})

test.each([
  [PNG, '.png', [], 'image/png'],
  ['\xff\xd8\xff\xe0', '.jpeg', [], 'image/jpeg'],
  ['RIFF\n\0\0\0WEBP', '.webp', [], 'image/webp'],
  ['RIFF\n\0\0\0WAVE', '.webp', [], undefined],
  [PNG, '.jpg', ['.jpg', '.png'], 'image/png'],
  [PNG, '.jpg', ['.jpg'], undefined],
  ['<script>', '.png', ['.png', '.txt'], undefined],
  ['\r\n%PDF-1.7', '.pdf', [], 'application/pdf'],
  ['\xff\xfea\0,\0', '.csv', [], 'text/csv'],
  ['caf\xe9;1', '.csv', [], 'text/csv'],
  ['PK\x03\x04\0', '.csv', ['.csv', '.zip'], undefined],
  ['\xff\xd8\xff\xe0', '.jfif', [], 'image/jpeg'],
  ['II*\0', '.tif', [], 'image/tiff'],
  ['{\\rtf1', '.doc', [], 'application/msword'],
  ['<svg>', '.svg', [], 'application/octet-stream'],
  ['anything', '.stl', [], 'application/octet-stream'],
])('%j as %s among %j is %s', async (start, extension, allowed, type) => {
  expect(await typeOf(file(start), extension, allowed)).toBe(type)
})
