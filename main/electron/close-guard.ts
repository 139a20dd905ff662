import { app, type BrowserWindow, type Event } from 'electron';
import { closingWarnings } from '../services/closing.ts';
import type { Workbench } from '../services/workbench.ts';
import { confirmClosing } from './dialogs.ts';

/**
 * Asks before work is lost. Electron wants an answer to `close` and `before-quit` at once, so each is turned down, and
 * done again when the edits are saved or the user has agreed.
 */
export class CloseGuard {
  private readonly workbench: Workbench;
  private window: BrowserWindow | undefined;
  private asking = false;
  private agreed: 'window' | 'application' | undefined;

  constructor(workbench: Workbench) {
    this.workbench = workbench;
    app.on('before-quit', (event) => this.agreed === 'application' || this.hold(event, 'application'));
  }

  /** On macOS the jobs and their results outlive the window. */
  watch(window: BrowserWindow): void {
    this.window = window;
    const ending = process.platform === 'darwin' ? 'window' : 'application';
    window.on('close', (event) => this.agreed || this.hold(event, ending));
    window.on('closed', () => {
      this.window = undefined;
      if (this.agreed === 'window') this.agreed = undefined;
    });
  }

  private hold(event: Event, ending: 'window' | 'application'): void {
    event.preventDefault();
    if (this.asking) return;
    this.asking = true;
    void this.ask(ending).finally(() => (this.asking = false));
  }

  private async ask(ending: 'window' | 'application'): Promise<void> {
    const page = this.window?.webContents;
    const mayHoldEdits = page !== undefined && !page.isCrashed() && !page.isLoading();
    const losses = await this.workbench.losses({ window: mayHoldEdits, application: ending === 'application' });
    const warnings = closingWarnings(losses);
    if (warnings.length > 0 && !(await confirmClosing(this.window, warnings))) return;
    this.agreed = ending;
    if (ending === 'application') app.quit();
    else this.window?.close();
  }
}
