import { grammar } from "nerode";

/**
 * Integer-C: C with `int` as its only type. The two precedence levels give an `else` to the nearest
 * `if`, which leaves the LALR(1) table without a conflict.
 */
export const syntax = grammar`
  %nonassoc THEN
  %nonassoc "else"

  program       -> functions
  functions     -> function | functions function
  function      -> "int" ident "(" parameters ")" "{" declarations statements "}"
  parameters    -> ε | parameterList
  parameterList -> variable | parameterList "," variable
  declarations  -> ε | declarations variable ";"
  variable      -> "int" ident

  statements -> ε | statements statement
  statement  -> "{" statements "}"
              | ident "=" expr ";"
              | "if" "(" boolExpr ")" statement %prec THEN
              | "if" "(" boolExpr ")" statement "else" statement
              | "while" "(" boolExpr ")" statement
              | "return" expr ";"
              | expr ";"

  boolExpr    -> boolExpr "||" conjunction | conjunction
  conjunction -> conjunction "&&" condition | condition
  condition   -> "!" negated | "(" boolExpr ")" | expr comparison expr
  negated     -> "!" negated | "(" boolExpr ")"
  comparison  -> "==" | "!=" | "<" | "<=" | ">" | ">="

  expr         -> expr "+" term | expr "-" term | term
  term         -> term "*" factor | term "/" factor | term "%" factor | factor
  factor       -> "(" expr ")" | number | ident | ident "(" arguments ")"
  arguments    -> ε | argumentList
  argumentList -> expr | argumentList "," expr
`.withTokens(
  { ident: /[A-Za-z_][A-Za-z0-9_]*/, number: /0|[1-9][0-9]*/ },
  { skip: [/\/\/.*/, /\/\*[^]*?\*\//] },
);
