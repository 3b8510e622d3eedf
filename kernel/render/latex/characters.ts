/** How each character is written so that pdflatex and MathJax take it as itself. */

function pairs(table: string): [string, string][] {
  return table
    .trim()
    .split(/\s+/)
    .map((entry) => [[...entry][0], [...entry].slice(1).join("")]);
}

/** Signs that need math mode. All are in LaTeX itself or in amssymb. */
export const MATH_SIGNS: ReadonlyMap<string, string> = new Map(
  pairs(String.raw`
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota
    κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi
    χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi
    Ω\Omega Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K}
    Μ\mathrm{M} Ν\mathrm{N} Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
    →\to ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↦\mapsto ↑\uparrow
    ↓\downarrow ⟶\longrightarrow ⟹\Longrightarrow ⇝\rightsquigarrow ↝\rightsquigarrow ↗\nearrow
    ↘\searrow ↺\circlearrowleft ↻\circlearrowright ⊢\vdash ⊣\dashv ⊨\models ⊥\bot ⊤\top •\bullet
    ·\cdot ⋅\cdot ∘\circ ×\times ÷\div ±\pm −- ∗\ast ⋆\star ⊕\oplus ⊗\otimes ⊙\odot ∅\emptyset
    ∈\in ∉\notin ∋\ni ⊆\subseteq ⊂\subset ⊇\supseteq ⊃\supset ⊈\nsubseteq ⊊\subsetneq ∪\cup ∩\cap
    ⋃\bigcup ⋂\bigcap ∖\setminus ⊔\sqcup ≠\neq ≡\equiv ≢\not\equiv ≈\approx ∼\sim ≁\nsim ≅\cong
    ≤\leq ≥\geq ≺\prec ≻\succ ⋖\lessdot ⋗\gtrdot ≐\doteq ∧\wedge ∨\vee ¬\neg ∀\forall ∃\exists
    ∞\infty ∂\partial ∑\sum ∏\prod ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ∣\mid ‖\|
    …\ldots ⋯\cdots ⋮\vdots ′{}' ″{}'' □\square ☐\square ■\blacksquare ▷\triangleright
    ⊳\triangleright ◁\triangleleft ▸\blacktriangleright ▶\blacktriangleright △\triangle ◇\diamond
    ○\circ ●\bullet ✓\checkmark ✗\boldsymbol{\times} †\dagger ℕ\mathbb{N} ℤ\mathbb{Z} ℝ\mathbb{R}
    ℓ\ell ⁺{}^{+} ⁻{}^{-} ⁿ{}^{n} ₖ{}_{k} ᵢ{}_{i} ₙ{}_{n} ᴿ{}^{R}`).concat(
    [..."₀₁₂₃₄₅₆₇₈₉"].map((sign, digit) => [sign, `{}_{${digit}}`]),
    [..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((sign, digit) => [sign, `{}^{${digit}}`]),
  ),
);

/** ASCII that means something to TeX, or that its default font encoding prints as something else. */
export const TEXT_ESCAPES: ReadonlyMap<string, string> = new Map([
  ...pairs(String.raw`
    #\# $\$ %\% &\& _\_ {\{ }\} \\textbackslash{} ^\textasciicircum{} ~\textasciitilde{}
    <\textless{} >\textgreater{} |\textbar{} "\texttt{\char34} [{[} ]{]} *{*} ␣\textvisiblespace{}
    –\textendash{} —\textemdash{} ‘\textquoteleft{} ’\textquoteright{} “\textquotedblleft{}
    ”\textquotedblright{}`),
  ["`", "\\textasciigrave{}"],
  ["\u00a0", "~"],
  ["\u2009", "\\,"],
  ["\u202f", "\\,"],
]);

/** Combining marks, and the command that puts each on a letter. */
export const ACCENTS: ReadonlyMap<string, string> = new Map(
  [..."\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327"].map(
    (mark, index) => [mark, `\\${"`'^~=u.\"rHvc"[index]}`],
  ),
);

/** The escapes for MathJax and KaTeX, which agree on these in math mode only. */
export const MATH_ESCAPES: ReadonlyMap<string, string> = new Map([
  ...pairs(String.raw`
    #\# $\$ %\% &\& _\_ {\{ }\} \\backslash ^\hat{} ~{\sim} <{\lt} >{\gt} |{|} ␣{\sqcup}`),
  ["`", "\\grave{}"],
]);
