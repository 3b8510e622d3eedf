import { boundNames, importedNames } from "./emit";
import { ts, type TypeScript } from "./typescript";

interface Statement {
  readonly text: string;
  readonly declares: readonly string[];
}

/** More than the identifiers, as words in strings and comments count too. That only costs time. */
const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

function namesOf(statement: TypeScript.Statement): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => boundNames(name));
  }
  if (ts.isImportDeclaration(statement)) return importedNames(statement.importClause, true);
  const { name } = statement as { name?: TypeScript.Node };
  return name && ts.isIdentifier(name) ? [name.text] : [];
}

/** The declarations that a source needs, to be replaced by what its check gives back. */
export interface Selection {
  readonly text: string;
  replaceBy(text: string): void;
}

/**
 * The declarations of a notebook's cells so far. A check takes time in proportion to those that it
 * is given, so a cell gets only the ones that it names, and the ones that these name in turn.
 */
export class Declarations {
  readonly #all = new Set<Statement>();
  /** Under "" are the statements that declare no name, which every cell gets. */
  readonly #byName = new Map<string, Statement[]>();

  constructor(text: string) {
    this.#add(text);
  }

  everything(): Selection {
    return this.#selection(this.#all);
  }

  neededBy(source: string): Selection {
    const words = new Set(["", ...wordsIn(source)]);
    const chosen = new Set<Statement>();
    for (const word of words) {
      for (const statement of this.#byName.get(word) ?? []) {
        if (chosen.has(statement)) continue;
        chosen.add(statement);
        for (const next of wordsIn(statement.text)) words.add(next);
      }
    }
    return this.#selection(chosen);
  }

  #selection(statements: Iterable<Statement>): Selection {
    const chosen = [...statements];
    return {
      text: chosen.map(({ text }) => text).join("\n"),
      replaceBy: (text) => {
        for (const statement of chosen) {
          this.#all.delete(statement);
          for (const name of statement.declares) {
            this.#byName.set(
              name,
              this.#byName.get(name)!.filter((other) => other !== statement),
            );
          }
        }
        this.#add(text);
      },
    };
  }

  #add(text: string): void {
    for (const node of ts.createSourceFile("cells.d.ts", text, ts.ScriptTarget.ES2022).statements) {
      if (ts.isExportDeclaration(node)) continue;
      const names = namesOf(node);
      const statement = {
        text: text.slice(node.pos, node.end).trim(),
        declares: names.length > 0 ? names : [""],
      };
      this.#all.add(statement);
      for (const name of statement.declares)
        this.#byName.set(name, [...(this.#byName.get(name) ?? []), statement]);
    }
  }
}
