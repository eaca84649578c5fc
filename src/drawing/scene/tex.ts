/** Any text as LaTeX that prints it and does nothing else. It needs no package, and suits pdfLaTeX. */

const pairs = (list: string): [string, string][] => list.split(" ").map((pair) => [pair[0], pair.slice(1)]);

const COMMANDS = [
  "∧wedge ∨vee ¬neg →to ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ⇒Rightarrow ⇔Leftrightarrow ↦mapsto",
  "⟶longrightarrow ⟷longleftrightarrow ⟹Longrightarrow ⟺Longleftrightarrow ↺hookleftarrow ⊕oplus ⨁bigoplus",
  "∃exists ∀forall ⊤top ⊥bot ⊨models ⊢vdash ≤le ≥ge ⩽le ⩾ge ≠ne ≡equiv ≈approx ≼preceq ∣mid ∞infty ±pm",
  "∈in ∉notin ∅emptyset ∪cup ∩cap ⊆subseteq ⊂subset ⊇supseteq ∖setminus ⋀bigwedge ⋁bigvee ∑Sigma",
  "·cdot ⋅cdot •bullet ×times ÷div ∗ast …ldots ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil",
  "◇diamondsuit ◊diamondsuit ⋄diamond ○bigcirc ◯bigcirc ▸triangleright ✓surd ✗times µmu",
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma",
  "τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega",
].join(" ");

const SYMBOLS = new Map([
  ...pairs(COMMANDS).map(([sign, name]): [string, string] => [sign, `$\\${name}$`]),
  ...[..."#$%&_{}"].map((sign): [string, string] => [sign, `\\${sign}`]),
  ...pairs("\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar").map(
    ([sign, name]): [string, string] => [sign, `\\${name}{}`],
  ),
  ...pairs(
    "′$'$ −$-$ ≔$:=$ ≢$\\not\\equiv$ ⊭$\\not\\models$ □$\\sqcap\\llap{$\\sqcup$}$ ‐- ‑- `\\textasciigrave{}",
  ),
]);

/** The letters and marks that LaTeX's default font encoding has. */
const PRINTABLE = /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĆćČčĚěŁłŃńŐőŒœŘřŚśŠšŰűŸ-ž–—‘’“”]/;
const PARTS = /([₀-₉ₖₙ₊₋]+)|([⁰¹²³⁴-⁹⁻ⁿ]+)|[^]/gu;

export function texText(text: string): string {
  return text
    .replace(PARTS, (part, below?: string, above?: string) => {
      if (below ?? above) return `$${below ? "_" : "^"}{${part.normalize("NFKC").replaceAll("−", "-")}}$`;
      if (/[\p{C}\p{Z}]/u.test(part)) return " ";
      // A character that TeX lacks would stop the whole document.
      const unknown = `[U+${part.codePointAt(0)!.toString(16).toUpperCase()}]`;
      return SYMBOLS.get(part) ?? (PRINTABLE.test(part) ? part : unknown);
    })
    .replace(/-(?=-)/g, "-{}");
}
