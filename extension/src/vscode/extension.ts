import * as vscode from "vscode";
import { KERNEL } from "../../../kernel/jupyter/identity";

interface TypeScriptFeatures {
  getAPI(version: 0): { configurePlugin(name: string, settings: object): void };
}

function isOurs({ metadata }: vscode.NotebookDocument): boolean {
  const saved = (metadata.metadata ?? metadata.custom?.metadata) as
    { kernelspec?: { name?: string } } | undefined;
  return saved?.kernelspec?.name === KERNEL.name;
}

/** Tells the plugin in TypeScript's server which notebooks are Nerode's. */
export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const features = await vscode.extensions
    .getExtension<TypeScriptFeatures>("vscode.typescript-language-features")
    ?.activate();
  let told: string | undefined;
  const tell = (): void => {
    const notebooks = vscode.workspace.notebookDocuments.filter(isOurs).map(({ uri }) => uri.path);
    if (told === notebooks.join()) return;
    told = notebooks.join();
    features?.getAPI(0).configurePlugin("nerode-cells", { notebooks });
  };
  subscriptions.push(
    vscode.workspace.onDidOpenNotebookDocument(tell),
    vscode.workspace.onDidChangeNotebookDocument(tell),
  );
  tell();
}
