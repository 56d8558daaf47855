module
public meta import Lean.Meta.Tactic.Simp.RegisterCommand

/-! # The rules that rewrite a goal into the language of the checker -/

/-- Internal to `univ_rcf`: rewrites a goal into the language of its checker. -/
register_simp_attr univ_rcf_internal
