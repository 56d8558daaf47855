module
public import UnivRcf.Real
public import UnivRcf.Tactic

/-!
# `univ_rcf`: real inequalities in one variable

The `univ-rcf` program cuts the line into cells, on each of which at most one factor of the goal's
polynomials changes sign. That *cover* is untrusted. A checker, proved sound here, confirms the
other signs by Descartes' rule and evaluates the goal on each cell. The kernel runs it.

| files | stage |
|---|---|
| `Checker/Data` | formulas and covers |
| `Checker`, `Checker/*` | the checker, with the steps of `docs/certificates.md` |
| `Meaning` | what a formula means in an ordered field |
| `Sound`, `Sound/*` | the proof that the checker is sound |
| `Tactic/Reify` | from a proposition to a formula |
| `Tactic/Oracle` | running the program |
| `Tactic/Certificate` | from its text to a cover |
| `Tactic/Verify` | running the checker |
| `Tactic/Sentence`, `Tactic/Lemmas` | rewriting a goal, and deciding the quantifiers in it |
| `Tactic` | `univ_rcf`, `univ_rcf?` and `univ_rcf_cert` |
| `Real` | Mathlib's ℝ and notation; the only file that imports Mathlib |

The three tactics and their two options are the interface. The declarations may change.
-/
