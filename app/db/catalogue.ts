// A made-up shop for the order forms.

export const categories = [
  [1, 'Paper'],
  [2, 'Pens and pencils'],
  [3, 'Desk'],
  [4, 'Packing'],
]

export const products = [
  [1, 1, 'Dotted notebook', '8.50'],
  [2, 1, 'Index cards', '2.95'],
  [3, 1, 'Printer paper', '6.20'],
  [4, 1, 'Sketch pad', '11.00'],
  [5, 2, 'Fineliner', '1.80'],
  [6, 2, 'Fountain pen', '24.00'],
  [7, 2, 'Highlighter', '1.25'],
  [8, 2, 'Mechanical pencil', '4.75'],
  [9, 3, 'Desk lamp', '39.90'],
  [10, 3, 'Letter tray', '7.40'],
  [11, 3, 'Stapler', '9.99'],
  [12, 4, 'Cardboard box', '1.10'],
  [13, 4, 'Padded envelope', '0.65'],
  [14, 4, 'Parcel tape', '3.30'],
]
