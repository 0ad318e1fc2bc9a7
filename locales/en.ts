import { captchaMessages } from '../fields/captcha/messages.ts'
import { choiceMessages } from '../fields/choice/messages.ts'
import { chooserMessages } from '../fields/chooser/messages.ts'
import { colorMessages } from '../fields/color/messages.ts'
import { dateMessages } from '../fields/date/messages.ts'
import { fileMessages } from '../fields/file/messages.ts'
import { membershipMessages } from '../fields/membership/messages.ts'
import { numberMessages } from '../fields/number/messages.ts'
import { rowMessages } from '../fields/rows/messages.ts'
import { telMessages } from '../fields/tel/messages.ts'
import { textMessages } from '../fields/text/messages.ts'
import { rowImportMessages } from '../files/import/messages.ts'
import { viewerMessages } from '../files/messages.ts'
import { editMessages } from '../form/messages/edits.ts'
import { coreMessages } from '../form/messages/english.ts'
import { ruleMessages } from '../form/rules/messages.ts'
import { htmlMessages } from '../html/messages.ts'
import { importMessages } from '../resource/import/messages.ts'
import { resourceMessages } from '../resource/messages.ts'
import { sqlMessages } from '../sql/messages.ts'
import { chainedMenuMessages } from '../widgets/chained-menu/messages.ts'
import { gridMessages } from '../widgets/grid/messages.ts'
import { navigationMessages } from '../widgets/navigation/messages.ts'
import { panelMessages } from '../widgets/panels/messages.ts'
import { recordBrowserMessages } from '../widgets/record-browser/messages.ts'
import { treeMessages } from '../widgets/tree/messages.ts'
import { wizardMessages } from '../wizard/messages.ts'
import type { RequiredCode } from './required-codes.ts'

const english = {
  ...coreMessages,
  ...ruleMessages,
  ...chooserMessages,
  ...gridMessages,
  ...recordBrowserMessages,
  ...chainedMenuMessages,
  ...sqlMessages,
  ...htmlMessages,
  ...viewerMessages,
  ...panelMessages,
  ...navigationMessages,
  ...treeMessages,
  ...rowMessages,
  ...fileMessages,
  ...captchaMessages,
  ...membershipMessages,
  ...numberMessages,
  ...wizardMessages,
  ...editMessages,
  ...dateMessages,
  ...choiceMessages,
  ...colorMessages,
  ...telMessages,
  ...textMessages,
  ...resourceMessages,
  ...rowImportMessages,
  ...importMessages,
}

/** The built-in English, gathered as a catalogue to translate from. It lists every code. */
export const en: Pick<typeof english, RequiredCode> & Partial<typeof english> = english
