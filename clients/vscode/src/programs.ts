// A part's programs as read-only documents, which follow each save.

import * as vscode from 'vscode';
import type { Program } from '../../../protocol/types';

const WITHDRAWN = '(This program has been withdrawn: the part has no such plan now.)\n';

export class LivePrograms implements vscode.TextDocumentContentProvider {
  static readonly SCHEME = 'chipload';
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly byPart = new Map<string, Program[]>();

  static uri(part: vscode.Uri, program: string): vscode.Uri {
    return vscode.Uri.from({ scheme: LivePrograms.SCHEME, path: `${part.path}/${program}`, query: part.toString() });
  }

  set(part: vscode.Uri, programs: Program[]): void {
    const before = this.byPart.get(part.toString()) ?? [];
    this.byPart.set(part.toString(), programs);
    for (const { name } of [...before, ...programs]) this.changed.fire(LivePrograms.uri(part, name));
  }

  provideTextDocumentContent({ path, query }: vscode.Uri): string {
    return this.byPart.get(query)?.find(({ name }) => path.endsWith(`/${name}`))?.text ?? WITHDRAWN;
  }
}
