import UnivRcf.Proof.Uniform
import UnivRcf.Sound

/-! # The soundness theorems rest on Lean's three standard axioms alone -/

/-- info: 'UnivRcf.checkCover_sound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms UnivRcf.checkCover_sound

/-- info: 'UnivRcf.checkRoot_sound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms UnivRcf.checkRoot_sound

/-- info: 'UnivRcf.checkPoint_sound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms UnivRcf.checkPoint_sound

/-- info: 'UnivRcf.Proof.check_sound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms UnivRcf.Proof.check_sound

/-- info: 'UnivRcf.Proof.check_uniform' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms UnivRcf.Proof.check_uniform
