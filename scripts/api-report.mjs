// The public names and types of the build, as TypeScript that compiles while they all still hold.
import { join } from "node:path";
import ts from "typescript";
import { root } from "./project.mjs";

const { SymbolFlags, TypeFormatFlags } = ts;
const entry = join(root, "dist", "index.d.ts");
const program = ts.createProgram([entry], { types: [], lib: ["lib.es2022.d.ts"], strict: true });
const checker = program.getTypeChecker();
const FORMAT = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const resolved = (symbol) =>
  symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const printed = (type, flags = 0) =>
  checker.typeToString(type, undefined, FORMAT | flags).replaceAll(", any, any>", ">");
const isOurs = (symbol) =>
  symbol.declarations?.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));

function memberLine(member) {
  const [node] = member.declarations;
  const flags = ts.getCombinedModifierFlags(node);
  if (member.name.startsWith("#") || flags & ts.ModifierFlags.NonPublicAccessibilityModifier)
    return [];
  const isFixed = flags & ts.ModifierFlags.Readonly || ts.isGetAccessor(node);
  const name = node.name.getText() + (member.flags & SymbolFlags.Optional ? "?" : "");
  return `  ${isFixed ? "readonly " : ""}${name}: ${printed(checker.getTypeOfSymbol(member))};`;
}

/** Inherited members are listed too, as the classes that they come from are not public. */
function shapeOf(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (symbol.flags & SymbolFlags.TypeAlias) return printed(type, TypeFormatFlags.InTypeAlias);
  const calls = type.getCallSignatures().map((call) => `  ${checker.signatureToString(call)};`);
  const members = checker.getPropertiesOfType(type).filter(isOurs).flatMap(memberLine);
  return ["{", ...calls, ...members.sort(), "}"].join("\n").replace(/\bthis\b/g, printed(type));
}

function typeParameters(symbol, print) {
  const parameters = symbol.declarations[0].typeParameters?.map(print);
  return parameters ? `<${parameters.join(", ")}>` : "";
}
const declared = (symbol) => typeParameters(symbol, (node) => node.getText());

function assertion(symbol) {
  const { name } = symbol;
  const used = name + typeParameters(symbol, (node) => node.name.text);
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  // Two conditional types are never assignable to each other, so only the name is held.
  if (type.flags & ts.TypeFlags.Conditional) return [];
  const isChoice = type.isUnion() && type.types.some((each) => each.isStringLiteral());
  const isInput = isChoice || /Options$|^(WordInput|Renaming|Value)$/.test(name);
  return `type ${name}_${declared(symbol)} = ${isInput ? "Takes" : "Gives"}<${used}, ${shapeOf(symbol)}>;`;
}

/** The types that are not exported, by name. The report spells out those that it mentions. */
function innerTypes(exported) {
  const symbols = program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file))
    .flatMap((file) => file.statements)
    .filter((node) => node.name && !ts.isFunctionDeclaration(node))
    .map((node) => checker.getSymbolAtLocation(node.name));
  const names = new Set(exported.map(({ name }) => name));
  return symbols.filter(({ name }) => !names.has(name));
}

export function apiReport() {
  const library = checker.getSymbolAtLocation(program.getSourceFile(entry));
  const aliases = checker.getExportsOfModule(library);
  const exported = aliases.map(resolved).sort((a, b) => (a.name < b.name ? -1 : 1));
  const types = exported.filter(({ flags }) => flags & SymbolFlags.Type);
  const values = checker
    .getPropertiesOfType(checker.getTypeOfSymbol(library))
    .map(resolved)
    .map((symbol) => {
      const type = checker.getTypeOfSymbol(symbol);
      const [make] = type.getConstructSignatures();
      const { Construct } = ts.SignatureKind;
      const text = make
        ? `{ ${checker.signatureToString(make, undefined, FORMAT, Construct)} }`
        : printed(type);
      return `  ${symbol.name}: ${text};`;
    });
  const parts = [
    `type Values = Gives<typeof import("nerode"), {\n${values.sort().join("\n")}\n}>;`,
    ...types.flatMap(assertion),
  ];
  const inner = new Map(innerTypes(exported).map((symbol) => [symbol.name, symbol]));
  for (const part of parts) {
    for (const name of part.replace(/".*?"/g, "").match(/\b[A-Z]\w+/g)) {
      const symbol = inner.get(name);
      if (inner.delete(name)) parts.push(`type ${name}${declared(symbol)} = ${shapeOf(symbol)};`);
    }
  }
  return `${[
    `import type {\n${types.map(({ name }) => `  ${name},`).join("\n")}\n} from "nerode";`,
    "/** What the library hands out may gain members. */\ntype Gives<Now extends Then, Then> = Now;",
    "/** What it takes may gain choices. */\ntype Takes<Now, Then extends Now> = Now;",
    ...parts,
  ].join("\n\n")}\n`;
}
