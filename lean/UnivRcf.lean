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

A tactic call goes down this table:

| files | stage |
|---|---|
| `Tactic`, `Tactic/Failure` | the three tactics, the order of their readings, and what they say |
| `Tactic/Narrow`, `Tactic/Wide` | choosing the variables and hypotheses, for covers and for a proof |
| `Tactic/Context` | what the local context tells |
| `Tactic/Rewrite`, `Tactic/Attribute`, `Tactic/Lemmas`, `Tactic/Chain` | rewriting a goal into the language of the checkers |
| `Real`, `Notation/*` | the rules for Mathlib's ℝ, notation and functions |
| `Tactic/Reify` | from a proposition to a formula |
| `Tactic/Narrow/Sentence`, `Tactic/Wide/Prenex`, `Tactic/Wide/Naming` | quantifiers and variables |
| `Tactic/Oracle`, `Tactic/Server` | running the program |
| `Tactic/Tree`, `Tactic/*/Parse` | from the text of a certificate to a term |
| `Tactic/Kernel`, `Tactic/*/Verify` | running a checker, and naming the step that fails |

| | covers | proofs |
|---|---|---|
| formulas | `Checker/Data` | `Proof/Formula`, and the table of functions in `Proof/Symbol` |
| their meaning | `Meaning` | `Proof/Meaning` |
| the checker | `Checker`, `Checker/*` | `Proof/Checker`, which maps its files |
| its soundness | `Sound`, `Sound/*` | `Proof/Sound`, `Proof/Sound/*`, `Proof/Uniform` |
| analysis | `Sound/Roots` | `Proof/Laws`, by `Proof/Analysis/*` from `Proof/Elementary`, which `Proof/Real` shows for ℝ |

`Polynomial` is the light import. Only `Real`, `Notation/*` and `Proof/Real` import Mathlib. The three
tactics and their options are the interface. The declarations may change.
-/
