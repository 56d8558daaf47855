section \<open>Rules that connect goals to the checker\<close>

theory Univ_RCF_Rules
  imports Univ_RCF_Cover
begin

subsection \<open>Sentences\<close>

definition everywhere :: "'a::linordered_field itself \<Rightarrow> formula \<Rightarrow> bool"
  where "everywhere T F \<longleftrightarrow> (\<forall>x::'a. is_true F x)"

definition somewhere :: "'a::linordered_field itself \<Rightarrow> formula \<Rightarrow> bool"
  where "somewhere T F \<longleftrightarrow> (\<exists>x::'a. is_true F x)"

lemma by_cover:
  "check_cover C F True \<Longrightarrow> everywhere TYPE('a::linordered_field) F \<equiv> True"
  "check_cover C F False \<Longrightarrow> somewhere TYPE('a) F \<equiv> False"
  by (simp_all add: everywhere_def somewhere_def check_cover_sound)

lemma by_root:
  "check_root C F False \<Longrightarrow> everywhere TYPE(real) F \<equiv> False"
  "check_root C F True \<Longrightarrow> somewhere TYPE(real) F \<equiv> True"
  by (auto simp: atomize_eq everywhere_def somewhere_def dest: check_root_sound)

lemma by_point:
  "check_point e F False \<Longrightarrow> everywhere TYPE('a::linordered_field) F \<equiv> False"
  "check_point e F True \<Longrightarrow> somewhere TYPE('a) F \<equiv> True"
  by (auto simp: atomize_eq everywhere_def somewhere_def dest: check_point_sound [where 'a = 'a])

lemma at_zero:
  "check_point (0, Code_Numeral.positive Num.One) F True \<Longrightarrow> is_true F (0 :: 'a::linordered_field)"
  by (drule check_point_sound [where 'a = 'a]) (simp add: bound_value_def)

lemma at_variable: "everywhere TYPE('a::linordered_field) F \<equiv> True \<Longrightarrow> is_true F (x :: 'a)"
  by (simp add: everywhere_def atomize_eq)


subsection \<open>Reification\<close>

lemma reify_variable: "meaning Var x \<equiv> x"
  by simp

lemma reify_expr:
  "meaning (Lit (Code_Numeral.positive k)) x \<equiv> numeral k"
  "meaning (Lit 0) x \<equiv> 0"
  "meaning (Lit (Code_Numeral.positive Num.One)) x \<equiv> 1"
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> meaning (Add a b) x \<equiv> u + v"
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> meaning (Add a (Neg b)) x \<equiv> u - v"
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> meaning (Mul a b) x \<equiv> u * v"
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> meaning (Mul a (Inv b)) x \<equiv> u / v"
  "meaning a x \<equiv> u \<Longrightarrow> meaning (Pow a k) x \<equiv> u ^ numeral k"
  "meaning a x \<equiv> u \<Longrightarrow> meaning a x \<equiv> u ^ 1"
  "meaning a x \<equiv> u \<Longrightarrow> meaning (Pow_Zero a) x \<equiv> u ^ 0"
  "meaning a x \<equiv> u \<Longrightarrow> meaning (Neg a) x \<equiv> - u"
  "meaning a x \<equiv> u \<Longrightarrow> meaning (Inv a) x \<equiv> inverse u"
  "meaning a x \<equiv> u \<Longrightarrow> meaning (Modulus a) x \<equiv> \<bar>u\<bar>"
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> meaning (Larger a b) x \<equiv> max u v"
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> meaning (Smaller a b) x \<equiv> min u v"
  "is_true F x \<equiv> P \<Longrightarrow> meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow>
    meaning (Cond F a b) x \<equiv> if P then u else v"
  by (auto simp: atomize_eq divide_inverse)

lemma reify_implication:
  "is_true F x \<equiv> P \<Longrightarrow> is_true G x \<equiv> Q \<Longrightarrow> is_true (Or (Negation F) G) x \<equiv> P \<longrightarrow> Q"
  by (simp add: atomize_eq)

lemma reify_formula:
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> is_true (Less a b) x \<equiv> u < v"
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> is_true (Less_Eq a b) x \<equiv> u \<le> v"
  "meaning a x \<equiv> u \<Longrightarrow> meaning b x \<equiv> v \<Longrightarrow> is_true (Equal a b) x \<equiv> u = v"
  "is_true F x \<equiv> P \<Longrightarrow> is_true (Negation F) x \<equiv> \<not> P"
  "is_true F x \<equiv> P \<Longrightarrow> is_true G x \<equiv> Q \<Longrightarrow> is_true (And F G) x \<equiv> P \<and> Q"
  "is_true F x \<equiv> P \<Longrightarrow> is_true G x \<equiv> Q \<Longrightarrow> is_true (Or F G) x \<equiv> P \<or> Q"
  "is_true F x \<equiv> P \<Longrightarrow> is_true G x \<equiv> Q \<Longrightarrow> is_true (Iff F G) x \<equiv> P \<longleftrightarrow> Q"
  "is_true (Known True) x \<equiv> True"
  "is_true (Known False) x \<equiv> False"
  by (simp_all add: atomize_eq)

lemma reify_sentence:
  fixes x :: "'a::linordered_field" and P :: "'a \<Rightarrow> bool"
  shows "is_true F \<equiv> P \<Longrightarrow> is_true (Known (everywhere TYPE('a) F)) x \<equiv> All P"
    and "is_true F \<equiv> P \<Longrightarrow> is_true (Known (somewhere TYPE('a) F)) x \<equiv> Ex P"
  by (simp_all add: atomize_eq everywhere_def somewhere_def)

text \<open>Notation that is unfolded where the rules above do not apply.\<close>

lemma derived_field:
  fixes u :: "'a::linordered_field"
  shows "x \<in> UNIV \<longleftrightarrow> True"
    and "sgn u = (if u = 0 then 0 else if 0 < u then 1 else - 1)"
    and "of_real r = r"
    and "u powi 0 = u ^ 0"
    and "u powi 1 = u"
    and "u powi numeral k = u ^ numeral k"
    and "u powi - 1 = inverse u"
    and "u powi - numeral k = inverse (u ^ numeral k)"
  by (simp_all add: sgn_if power_int_minus)

lemmas derived = derived_field dist_real_def real_norm_def Let_def if_bool_eq_disj
  Ball_def Bex_def subset_eq set_eq_iff mem_Collect_eq
  insert_iff empty_iff Un_iff Int_iff Diff_iff Compl_iff
  atLeast_iff atMost_iff greaterThan_iff lessThan_iff
  atLeastAtMost_iff atLeastLessThan_iff greaterThanAtMost_iff greaterThanLessThan_iff
  of_nat_0 of_nat_1 of_nat_numeral of_nat_Suc of_nat_add of_nat_mult of_nat_power
  of_int_0 of_int_1 of_int_numeral of_int_minus of_int_add of_int_diff of_int_mult of_int_power
  of_int_of_nat_eq of_rat_0 of_rat_1 of_rat_numeral_eq of_rat_minus of_rat_divide

end
