// The questions that the editor asks the user, and the requests that their answers become.

import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Answer, Document, PartParams } from '../../../protocol/types';
import { changed } from '../../viewer/words';
import type { Daemon } from './daemon';

const TOLERANCES = 'H7, ±0.05, +0.02 -0.01, flatness 0.05, position 0.1 A B, or Ra 1.6';
const SHOPS_POST = "As the shop's settings say";

export class Dialogs {
  constructor(
    private readonly daemon: Daemon,
    private readonly part: PartParams,
    private readonly plan: Document | undefined,
  ) {}

  async answer(answer: Answer, job_revision?: string | null): Promise<void> {
    const { uri } = await this.daemon.request('chipload/answer', { ...this.part, answer, job_revision });
    vscode.window.setStatusBarMessage(`Written to ${posix.basename(vscode.Uri.parse(uri).path)}`, 5000);
  }

  async teach(faces: number[]): Promise<void> {
    const name = await vscode.window.showInputBox({ title: 'Teach a feature', prompt: 'What do you call it?' });
    if (!name) return;
    const taught = await this.daemon.request('chipload/teach', { ...this.part, faces, name });
    void offer(`"${taught.name}" is now recognised in every part.`, 'Show definition', taught.uri);
  }

  async tolerance(faces: number[]): Promise<void> {
    const text = await vscode.window.showInputBox({
      title: 'Tolerance',
      prompt: `Such as ${TOLERANCES}.`,
      validateInput: (typed) => (typed === '' || toleranceOf(typed) ? undefined : `Write one like ${TOLERANCES}.`),
    });
    const tolerance = toleranceOf(text ?? '');
    if (tolerance) await this.answer({ kind: 'tolerance', ...tolerance, faces });
  }

  async thread(faces: number[]): Promise<void> {
    const size = await vscode.window.showInputBox({
      title: 'Thread',
      prompt: 'Such as M6, M20x1.5 or 1/4-20; or none.',
    });
    if (size) await this.answer({ kind: 'thread', size, faces });
  }

  async pin(faces: number[]): Promise<void> {
    const { tools } = await this.daemon.request('chipload/choices', this.part);
    const tool = await vscode.window.showQuickPick(tools, { title: 'The tool that finishes these faces' });
    if (tool) await this.answer({ kind: 'cut', tool, faces });
  }

  async material(): Promise<void> {
    const { materials } = await this.daemon.request('chipload/choices', this.part);
    const name = await vscode.window.showQuickPick(materials, { title: "This part's material" });
    if (name) await this.answer({ kind: 'material', name });
  }

  async post(): Promise<void> {
    const { posts } = await this.daemon.request('chipload/choices', this.part);
    const settings = vscode.workspace.getConfiguration('chipload');
    const placeHolder = `Now: ${settings.get<string>('post') || SHOPS_POST}`;
    const post = await vscode.window.showQuickPick([...posts, SHOPS_POST], { title: 'Post', placeHolder });
    if (post) await settings.update('post', post === SHOPS_POST ? undefined : post, !vscode.workspace.workspaceFolders);
  }

  async export(): Promise<void> {
    const part = vscode.Uri.parse(this.part.uri);
    const defaultUri = vscode.Uri.joinPath(part, '..', posix.parse(part.path).name);
    const folder = await vscode.window.showSaveDialog({
      defaultUri,
      title: 'A folder for the programs and their sheet',
    });
    if (!folder) return;
    const saved = await this.daemon.request('chipload/export', { ...this.part, folder: folder.toString() });
    const kept =
      saved.set_aside.length > 0 ? ` Programs that had been edited are kept as ${saved.set_aside.join(', ')}.` : '';
    const first = saved.programs[0];
    const message = `Saved ${[...saved.programs, 'report.html'].join(', ')} in ${folder.fsPath}.${kept}`;
    void offer(message, 'Open program', first && vscode.Uri.joinPath(folder, first).toString());
  }

  async release(): Promise<void> {
    const errors = this.plan?.diagnostics.filter(({ severity }) => severity === 'error') ?? [];
    const detail = errors.map(({ message }) => message).join('\n');
    const warning = 'This plan has errors, and may not make the whole part.';
    if (
      errors.length > 0 &&
      !(await vscode.window.showWarningMessage(warning, { modal: true, detail }, 'Release anyway'))
    ) {
      return;
    }
    const drawing = await vscode.window.showInputBox({
      title: 'Release',
      prompt: "The drawing's revision, if it has one.",
    });
    if (drawing === undefined) return;
    const asked = { drawing_revision: drawing.trim() || null, allow_incomplete: errors.length > 0 };
    const folder = vscode.Uri.parse((await this.daemon.request('chipload/release', { ...this.part, ...asked })).uri);
    const first = this.plan?.setups?.[0]?.program;
    void offer(`Released to ${folder.fsPath}`, 'Open program', first && vscode.Uri.joinPath(folder, first).toString());
  }

  async compare(): Promise<void> {
    const { label, changes, programs, altered } = await this.daemon.request('chipload/released', this.part);
    const lists = { 'These programs would now differ': programs, 'These of its files have been edited': altered };
    const told = Object.entries(lists).flatMap(([what, names]) =>
      names.length > 0 ? [`${what}: ${names.join(', ')}`] : [],
    );
    const all = [...changed(changes).map(({ text }) => text), ...told];
    void vscode.window.showInformationMessage(`Since release ${label}: ${all.join('; ') || 'nothing has changed'}.`);
  }

  async keep(): Promise<void> {
    const { uri } = await this.daemon.request('chipload/pin', this.part);
    void offer("The plan's stock, setups and tools are pinned.", 'Show job file', uri);
  }
}

async function offer(message: string, choice: string, uri: string | undefined): Promise<void> {
  if ((await vscode.window.showInformationMessage(message, ...(uri ? [choice] : []))) && uri) {
    await vscode.window.showTextDocument(vscode.Uri.parse(uri), { viewColumn: vscode.ViewColumn.Beside });
  }
}

/** A tolerance as it is written on a drawing. The daemon judges whether it makes sense. */
function toleranceOf(typed: string): Omit<Extract<Answer, { kind: 'tolerance' }>, 'kind' | 'faces'> | undefined {
  const text = typed.trim().replaceAll('−', '-').replaceAll(',', '.');
  const number = String.raw`\d*\.?\d+`;
  const match = (pattern: string) => new RegExp(`^${pattern}$`, 'i').exec(text)?.slice(1);
  const [fit] = match(String.raw`(?!ra)([a-z]{1,2}\d{1,2})`) ?? [];
  if (fit) return { fit };
  const [either] = match(String.raw`(?:±|\+/?-)?\s*(${number})`) ?? [];
  if (either) return { plus_minus: Number(either) };
  const limits = match(String.raw`([-+]?${number})[\s/]+([-+]?${number})`)?.map(Number);
  if (limits) return { lower: Math.min(...limits), upper: Math.max(...limits) };
  const [name, value, datums] = match(String.raw`([a-z][a-z -]*?)\s*(${number})((?:\s+[a-z]+)*)`) ?? [];
  if (!name) return undefined;
  const type = name.toLowerCase().replace(/^ra$/, 'roughness').replaceAll(' ', '-');
  return { type, value: Number(value), datums: datums?.toUpperCase().match(/\S+/g) ?? [] };
}
