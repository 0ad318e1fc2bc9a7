export const rowImportMessages = {
  cellYesNo: '{label} must be “{yes}” or “{no}”, not “{text}”',
  cellUnknown: '“{text}” is not one of the options for {label}',
  cellAmbiguous:
    '“{text}” fits more than one option for {label}. Use one of these instead: {values}',
  cellHidden: '{label} does not apply to this row. Leave it empty',
  cellImpossible: 'A new record needs {label}, which cannot be imported. Add it with the form',
  cellRepeated: '{label} is the same as on line {line}',
  rowUnknown: 'There is no record whose {label} is “{text}”. Leave it empty to add a new one',
  rowMayNotCreate: 'You are not allowed to add records',
  rowMayNotUpdate: 'You are not allowed to change this record',
}
