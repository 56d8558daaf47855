module
public import UnivRcf.Notation.Counting
public import UnivRcf.Notation.Functions
public import UnivRcf.Notation.Norms
public import UnivRcf.Notation.Ranges
public import UnivRcf.Polynomial
public import UnivRcf.Tactic.Wide

/-!
# `univ_rcf`: real inequalities, by certificates that the kernel checks

The `univ-rcf` program finds a certificate, which is untrusted. For polynomials in one variable it is
a *cover* of the line by cells (format 1, `docs/certificates.md`). For roots, elementary functions and
several variables it is a *proof* (format 2, `docs/proofs.md`). Each has a checker, proved sound
here, and the kernel runs it.

| files | stage |
|---|---|
| `Checker`, `Checker/*`, `Meaning`, `Sound`, `Sound/*` | covers: the checker, what a formula means, and soundness |
| `Proof/*` | the same for proofs |
| `Tactic/Context` | what the local context tells |
| `Tactic/Rewrite`, `Tactic/Lemmas` | rewriting a goal into the language of the checkers |
| `Real`, `Notation/*` | the rules for Mathlib's ℝ and notation |
| `Tactic/Reify` | from a proposition to a formula |
| `Tactic/Oracle`, `Tactic/Server` | running the program |
| `Tactic/Narrow`, `Sentence`, `Certificate`, `Verify` | proving a goal by covers |
| `Tactic/Wide`, `Prenex`, `Naming` | proving a goal by a proof |
| `Tactic`, `Tactic/Failure` | the three tactics, and what they say |
| `Polynomial` | the light import |

Only `Real`, `Notation/*` and `Proof/Real` import Mathlib. The three tactics and their options are the
interface. The declarations may change.
-/
