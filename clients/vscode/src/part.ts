// The editor of a STEP file: the viewer, kept in step with the daemon's pushes.

import { posix } from 'node:path';
import * as vscode from 'vscode';
import { LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import type { Push } from '../../../protocol/types';
import type { Action, Content, Status } from '../../viewer/content';
import { type Daemon, isSameFile, messageOf } from './daemon';
import { Dialogs } from './dialogs';
import { moveCursor, onCursor, Page } from './page';
import { LivePrograms } from './programs';

type Planned = Pick<Push, 'plan' | 'programs' | 'revision'> & Partial<Push>;

export class PartView {
  static readonly TYPE = 'chipload.part';
  private readonly page: Page;
  private content: Content;
  /** Rises with each push, so that an answer about an older one is dropped. */
  private turn = 0;
  /** Set from the first word of slow work until its plan is shown. */
  private working?: string;

  constructor(
    private readonly uri: vscode.Uri,
    private readonly panel: vscode.WebviewPanel,
    context: vscode.ExtensionContext,
    private readonly daemon: Daemon,
    private readonly programs: LivePrograms,
  ) {
    this.content = { title: posix.parse(uri.path).name, toolpaths: [], programs: [] };
    this.page = new Page(panel, context, (message) => (message.kind === 'ready' ? this.load() : this.act(message)));
    this.page.own(
      daemon.started.event(() => this.load()),
      daemon.pushed.event((push) => isSameFile(push.uri, uri) && this.guarded(() => this.showPlan(push))),
      daemon.progressed.event(({ uri: part, stage }) => isSameFile(part, uri) && this.showProgress(stage)),
      onCursor((document, line) => this.followCursor(document, line)),
      new vscode.Disposable(() => programs.set(uri, [])),
    );
  }

  get isActive(): boolean {
    return this.panel.active;
  }

  async showText(): Promise<void> {
    await vscode.commands.executeCommand('vscode.openWith', this.uri, 'default', vscode.ViewColumn.Beside);
  }

  async act(action: Action): Promise<void> {
    const part = { uri: this.uri.toString(), revision: this.content.revision };
    const dialogs = new Dialogs(this.daemon, part, this.content.plan);
    try {
      switch (action.kind) {
        case 'open':
          await vscode.window.showTextDocument(LivePrograms.uri(this.uri, action.place.program), {
            viewColumn: vscode.ViewColumn.Beside,
          });
          return moveCursor(LivePrograms.uri(this.uri, action.place.program), action.place.line);
        case 'follow':
          return moveCursor(LivePrograms.uri(this.uri, action.place.program), action.place.line);
        case 'retry':
          return await this.load();
        case 'cancel':
          await this.daemon.request('chipload/cancel', part);
          return;
        case 'answer':
          return await dialogs.answer(action.answer, this.content.job_revision);
        default:
          return await dialogs[action.kind]('faces' in action ? action.faces : []);
      }
    } catch (error) {
      void vscode.window.showErrorMessage(messageOf(error));
    }
  }

  private async load(): Promise<void> {
    this.working = undefined;
    void this.showProgress('planning');
    await this.guarded(async () => {
      const turn = this.turn;
      const planned = await this.daemon.request('chipload/programs', { uri: this.uri.toString() });
      // If it has been pushed meanwhile, it is on its way with its changes.
      if (turn === this.turn) await this.showPlan(planned);
    });
  }

  /** A slow plan doesn't keep the part and its problems from being shown. */
  private async showProgress(stage: string): Promise<void> {
    const [isFirst, turn] = [this.working === undefined, this.turn];
    this.working = stage;
    this.page.post({ kind: 'status', status: { working: stage } });
    if (!isFirst) return;
    await this.guarded(async () => {
      const { revision, job_revision, inspection } = await this.daemon.request('chipload/features', {
        uri: this.uri.toString(),
      });
      const { mesh } = await this.daemon.request('chipload/mesh', { uri: this.uri.toString(), revision });
      if (turn === this.turn) this.show({ revision, job_revision, plan: inspection, mesh }, { working: this.working });
    });
  }

  private async showPlan({
    plan,
    programs,
    revision,
    job_revision,
    changes,
    reason,
    settings_fault,
  }: Planned): Promise<void> {
    const turn = ++this.turn;
    this.working = undefined;
    if (!plan || !revision) return this.fail(reason ?? '');
    const part = { uri: this.uri.toString(), revision };
    const [{ mesh }, { toolpaths }] = await Promise.all([
      this.daemon.request('chipload/mesh', part),
      this.daemon.request('chipload/toolpaths', part),
    ]);
    if (turn === this.turn)
      this.show(
        { revision, job_revision, plan, mesh, toolpaths, programs, changes },
        { settings: settings_fault ?? undefined },
      );
  }

  /** The last shape stays, dimmed. Its plan and programs go. */
  private fail(failure: string): void {
    this.show({ mesh: this.content.mesh }, { failure });
  }

  private show(content: Partial<Content>, status: Status): void {
    this.content = { title: this.content.title, toolpaths: [], programs: [], ...content };
    this.programs.set(this.uri, this.content.programs);
    this.page.post({ kind: 'show', content: this.content, status });
  }

  private async guarded(work: () => Promise<void>): Promise<void> {
    const working = work();
    const turn = this.turn;
    await working.catch((error: unknown) => {
      // A newer save has overtaken this one, and its push will come.
      const isOvertaken = error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified;
      if (!isOvertaken && turn === this.turn) this.fail(messageOf(error));
    });
  }

  private followCursor(document: vscode.TextDocument, line: number): void {
    const isOpen = (uri: vscode.Uri) => uri.toString() === document.uri.toString();
    const program = this.content.programs.find(({ name }) => isOpen(LivePrograms.uri(this.uri, name)));
    if (program) this.page.post({ kind: 'line', place: { program: program.name, line } });
    const face = isOpen(this.uri) ? Number(/^\s*#(\d+)/.exec(document.lineAt(line - 1).text)?.[1]) : NaN;
    if (this.content.plan?.faces.some(({ id }) => id === face)) this.page.post({ kind: 'faces', faces: [face] });
  }
}
