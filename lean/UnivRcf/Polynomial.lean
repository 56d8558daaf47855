module
public import UnivRcf.Notation.Casts
public import UnivRcf.Notation.Sets
public import UnivRcf.Tactic

/-! # The light import: polynomial goals in one variable, with none of Mathlib's analysis -/
