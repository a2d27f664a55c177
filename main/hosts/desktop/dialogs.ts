import { app, dialog, type BrowserWindow, type DownloadItem } from 'electron'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Reply } from '../../../shared/office.ts'
import { VERSION } from '../../package.ts'
import type { DamagedSettings } from '../../settings/settings-file.ts'
import { causeOf } from '../../user-error.ts'
import type { Workstation } from '../../workstation/workstation.ts'
import type { ProgramWords } from './words.ts'

// The yard runs in this process, so no dialog may be one that blocks it. On macOS, one with no window does.

const TITLE = 'Rangertorn'

export async function pickFolder(window: BrowserWindow, from: unknown): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    ...(typeof from === 'string' && { defaultPath: from }),
    properties: ['openDirectory', 'createDirectory'],
  })
  return filePaths[0] ?? null
}

/** A report or a list that the page hands over. Chromium asks where it goes, but says nothing if it cannot write it. */
export async function saveDownload(
  window: BrowserWindow,
  item: DownloadItem,
  words: ProgramWords,
): Promise<void> {
  const state = await new Promise((resolve) => item.once('done', (_, how) => resolve(how)))
  if (state !== 'interrupted' || window.isDestroyed()) return
  const message = words('fileNotSaved', { file: item.getSavePath() || item.getFilename() })
  await dialog.showMessageBox(window, { type: 'error', title: TITLE, message })
}

/** Saving the diagnostics needs nothing of the page, which may be what has failed. */
export async function saveDiagnostics(
  window: BrowserWindow,
  workstation: Workstation,
  words: ProgramWords,
): Promise<void> {
  try {
    const reply = (await workstation.ask({ type: 'diagnostics' })) as Reply<'diagnostics'>
    if (!reply.ok) throw new Error(reply.text)
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title: words('diagnostics'),
      defaultPath: join(app.getPath('downloads'), reply.result.name),
    })
    if (!canceled) await writeFile(filePath, Buffer.from(reply.result.base64, 'base64'))
  } catch (error) {
    const message = words('diagnosticsFailed', { cause: causeOf(error) })
    await dialog.showMessageBox(window, { type: 'error', title: TITLE, message })
  }
}

export async function showAbout(window: BrowserWindow, words: ProgramWords): Promise<void> {
  const { electron, chrome, node } = process.versions
  await dialog.showMessageBox(window, {
    title: words('about'),
    message: `${TITLE} ${VERSION}`,
    detail: `${words('aboutText')}\n\nElectron ${electron}, Chromium ${chrome}, Node ${node}`,
  })
}

/** Asked before the workstation runs. True if the file is to be set aside. */
export async function askAboutSettings(
  { file, problem }: DamagedSettings,
  words: ProgramWords,
): Promise<boolean> {
  const { response } = await dialog.showMessageBox({
    type: 'error',
    title: TITLE,
    message: words('settingsDamaged'),
    detail: words('settingsDamagedAdvice', { file, problem }),
    buttons: [words('do_quit'), words('setSettingsAside')],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  })
  return response === 1
}

/** For when the workstation no longer runs. */
export async function showFailure(message: string, error: unknown): Promise<void> {
  await dialog.showMessageBox({ type: 'error', title: TITLE, message, detail: causeOf(error) })
}
