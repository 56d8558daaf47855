module
public meta import Lean.Meta.Tactic.Simp.RegisterCommand

/-!
# The rules that rewrite a goal into the language of the checkers

Tag only our own lemmas: tagging one of a library adds names such as `Set.mem_Icc._simp_2`, which
clash with those of any other module that does the same.
-/

/-- Internal to `univ_rcf`: the rules of every reading. Stored covers rely on what these leave
opaque, so a new rule belongs in `univ_rcf_notation`. -/
register_simp_attr univ_rcf_internal

/-- Internal to `univ_rcf`: further notation, for a goal that the first reading does not prove. -/
register_simp_attr univ_rcf_notation

/-- Internal to `univ_rcf`: roots and elementary functions, for format 2. -/
register_simp_attr univ_rcf_functions

/-- Internal to `univ_rcf`: taking a long chain of `max` and `min` apart. -/
register_simp_attr univ_rcf_chain
