import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import type { Job, Transport } from '../../main/api/index.ts';
import type { Folders, Session } from './hosts.ts';

export const scripts = {
  plane: (p: number) => `R = ZZ/${p}[x,y,z]\nX = Proj R\nsummands frobeniusPushforward(1, OO_X)`,
  elliptic: 'R = ZZ/7[x,y,z]/(x^3+y^3+z^3)\nX = Proj R\nsummands frobeniusPushforward(1, OO_X)',
  /** It takes far longer than any spec waits. */
  slow: 'R = ZZ/53[x,y,z,w]/(x^3+y^3+z^3+w^3+x*y*z+2*y*z*w+x^2*w)\nX = Proj R\nsummands frobeniusPushforward(1, OO_X)',
};

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The application as a user meets it. It records every request, and every error of the page. */
export class Workbench {
  readonly folders: Folders;
  readonly faults: string[] = [];
  session!: Session;
  private readonly launch: (folders: Folders, watch: (page: Page) => void) => Promise<Session>;
  private requests: string[] = [];

  constructor(folders: Folders, launch: Workbench['launch']) {
    this.folders = folders;
    this.launch = launch;
  }

  get page(): Page {
    return this.session.page;
  }

  get editor(): Locator {
    return this.page.getByRole('textbox', { name: 'Script' });
  }

  get formula(): Locator {
    return this.page.getByRole('region', { name: 'Decomposition' }).locator('.formula');
  }

  get experiments(): Locator {
    return this.page.getByRole('group', { name: 'Experiments' }).locator('.title');
  }

  async start(): Promise<void> {
    this.requests = [];
    this.session = await this.launch(this.folders, (page) => {
      page.on('request', (request) => this.requests.push(request.url()));
      page.on('pageerror', (error) => this.faults.push(String(error)));
      page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    });
    await expect(this.page.locator('main > *').nth(1)).toBeAttached();
  }

  async stop(): Promise<void> {
    await this.session.stop();
    const foreign = this.requests.filter((url) => !url.replace(/^blob:/, '').startsWith(`${this.session.origin}/`));
    this.faults.push(...foreign.map((url) => `A request left the application: ${url}`));
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  rows(table: string): Locator {
    return this.page.getByRole('grid', { name: table }).locator('[role=row][aria-selected]');
  }

  /** What the notebook shows under a line. */
  output(line: number): Locator {
    return this.page.getByRole('group', { name: `Output of line ${line}`, exact: true });
  }

  async tab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name }).click();
  }

  async menu(button: string | RegExp, item: string): Promise<void> {
    await this.button(button).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async newExperiment(title: string): Promise<void> {
    await this.button('New experiment').first().click();
    await expect(this.page.getByLabel('Title')).toHaveValue('Untitled');
    await this.page.getByLabel('Title').fill(title);
    await this.saved();
  }

  async saved(): Promise<void> {
    await expect(this.page.getByText('Saved', { exact: true })).toBeVisible();
  }

  /** The text of the file that the action makes the application save. */
  async savedText(action: () => Promise<void>): Promise<string> {
    return String(await this.session.saved(action));
  }

  async type(script: string): Promise<void> {
    await this.editor.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(script);
  }

  async drop(name: string, content: string | Buffer): Promise<void> {
    const file = { name, base64: Buffer.from(content).toString('base64') };
    const dataTransfer = await this.page.evaluateHandle(({ name, base64 }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    }, file);
    await this.page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  }

  async run(script: string): Promise<void> {
    await this.type(script);
    await this.page.keyboard.press('ControlOrMeta+Enter');
  }

  async expectScript(script: string): Promise<void> {
    await expect(this.editor.locator('.cm-line')).toHaveText(script.split('\n'));
  }

  /** The formula has this plain text, and is typeset. */
  async expectFormula(text: string | RegExp): Promise<void> {
    await expect(this.formula).toHaveAttribute('aria-label', text);
    await expect(this.formula.locator('.math').last().locator('svg path').first()).toBeVisible();
  }

  /** With SUMMANDS_SCREENSHOTS set to a folder, saves the window there in both themes. */
  async look(name: string, subject?: Locator): Promise<void> {
    const folder = process.env.SUMMANDS_SCREENSHOTS;
    if (!folder) return;
    await subject?.scrollIntoViewIfNeeded();
    await expect(this.page.locator('.math:empty')).toHaveCount(0);
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      await this.page.screenshot({ path: `${folder}/${name}-${colorScheme}.png` });
    }
  }

  async expectAccessible(): Promise<void> {
    // The legacy mode opens no second window, which Electron would refuse.
    const { violations } = await new AxeBuilder({ page: this.page })
      .setLegacyMode()
      .options({ preload: false, resultTypes: ['violations'] })
      .analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`))).toEqual([]);
  }

  /** The process of the job that is running. */
  async workerId(): Promise<number> {
    await expect(this.page.getByText(/ s · \d+.* [MG]B/)).toBeVisible();
    const reply = await this.page.evaluate(async () => {
      const desktop = (globalThis as { summands?: Transport }).summands;
      if (desktop) return desktop.send('jobs.list', {});
      const headers = { 'Content-Type': 'application/json' };
      return (await fetch('api/jobs.list', { method: 'POST', headers, body: '{}' })).text();
    });
    const [{ pid }] = JSON.parse(reply).value as Job[];
    expect(pid).toBeGreaterThan(1);
    return pid!;
  }
}
