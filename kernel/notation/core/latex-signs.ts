/**
 * What each macro without arguments prints. Those for arrows, bars and ε are not here: they are
 * spellings, which every reader knows in any text, and a rule with `\to` may have `\rightarrow` as a
 * terminal.
 */

const named = (names: string, printed: string): [string, string][] =>
  names.split(" ").map((name) => [name, printed]);

/** Pairs of a sign and the macros that print it. */
const SIGNS = String.raw`
  α alpha, β beta, γ gamma, δ delta, ζ zeta, η eta, θ theta vartheta, ι iota, κ kappa, μ mu, ν nu,
  ξ xi, π pi, ρ rho varrho, σ sigma, τ tau, υ upsilon, φ phi varphi, χ chi, ψ psi, ω omega,
  Γ Gamma varGamma, Δ Delta varDelta, Θ Theta, Λ Lambda, Ξ Xi, Π Pi, Σ Sigma varSigma, Φ Phi, Ψ Psi,
  Ω Omega, ℓ ell,
  ⟨ langle, ⟩ rangle, { lbrace textbraceleft, } rbrace textbraceright, [ lbrack, ] rbrack,
  ⟦ llbracket, ⟧ rrbracket, ⌊ lfloor, ⌋ rfloor, ⌈ lceil, ⌉ rceil, < lt textless, > gt textgreater,
  × times, ÷ div, · cdot, ∘ circ, * ast textasteriskcentered, ⋆ star, ★ bigstar, • bullet textbullet,
  ± pm, ⊕ oplus, ⊗ otimes, ⊙ odot, ∼ sim, ≈ approx, ≡ equiv, ≐ doteq, := coloneqq, : colon,
  ∧ land wedge, ∨ lor vee, ¬ neg lnot, ⊥ bot perp, ⊤ top, ∀ forall, ∃ exists, ⊢ vdash, ⊣ dashv,
  ≤ le leq leqslant, ≥ ge geq geqslant, ≠ ne neq,
  ← leftarrow gets longleftarrow, ⇐ Leftarrow, ↔ leftrightarrow, ⇔ Leftrightarrow iff,
  ⇄ rightleftarrows, ⇆ leftrightarrows, ↦ mapsto longmapsto, ↑ uparrow, ↓ downarrow,
  ∅ emptyset varnothing, ∪ cup, ∩ cap, ∖ setminus, ∈ in, ∉ notin, ∋ ni, ⊆ subseteq, ⊂ subset,
  … dots ldots cdots dotsc dotsb hdots, ⋮ vdots, ∑ sum, ∞ infty,
  ⊔ sqcup, □ Box square, ␣ textvisiblespace, ■ blacksquare, ◇ diamond Diamond lozenge,
  ▷ rhd triangleright vartriangleright, ◁ lhd triangleleft vartriangleleft, △ triangle bigtriangleup,
  ○ bigcirc, ✓ checkmark, † dagger, ♯ sharp, ♭ flat, ¢ cent textcent, £ pounds, $ textdollar,
  _ textunderscore, – textendash, — textemdash`;

const SPACES = "quad qquad enspace thinspace space hfill";
const LINE_BREAKS = "item newline cr tabularnewline par";
const SIZES = "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge";
const STYLES = "displaystyle textstyle scriptstyle boldmath centering noindent";
const DELIMITERS = "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr bigm";
const RULES = "hline hdashline toprule midrule bottomrule";
const OTHERS =
  "nonumber notag xspace relax strut mathstrut qedhere allowbreak smallskip medskip bigskip pause";

export const MACROS: Readonly<Record<string, string>> = Object.fromEntries([
  ...SIGNS.split(",").flatMap((entry) => {
    const [sign, ...names] = entry.trim().split(" ");
    return named(names.join(" "), sign);
  }),
  ...named(SPACES, " "),
  ...named(LINE_BREAKS, "\n"),
  ...[SIZES, STYLES, DELIMITERS, RULES, OTHERS].flatMap((names) => named(names, "")),
]);

/** What a text prints if it is one of these macros, and else the text. */
export function printedSign(text: string): string {
  const name = text.slice(1);
  return (text[0] === "\\" && Object.hasOwn(MACROS, name) && MACROS[name].trim()) || text;
}
