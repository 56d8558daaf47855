section \<open>Sets of signs\<close>

theory Univ_RCF_Sign_Sets
  imports Univ_RCF_Multi
begin

datatype (plugins only: code) sign_set = Sign_Set (has_neg: bool) (has_zero: bool) (has_pos: bool)

definition allows :: "sign_set \<Rightarrow> real \<Rightarrow> bool"
  where "allows s v \<longleftrightarrow> v < 0 \<and> has_neg s \<or> v = 0 \<and> has_zero s \<or> 0 < v \<and> has_pos s"

definition "any_sign = Sign_Set True True True"
definition "no_sign = Sign_Set False False False"
definition "is_neg = Sign_Set True False False"
definition "is_nonpos = Sign_Set True True False"
definition "is_zero = Sign_Set False True False"
definition "is_nonzero = Sign_Set True False True"
definition "is_nonneg = Sign_Set False True True"
definition "is_pos = Sign_Set False False True"

definition sign_of_integer :: "integer \<Rightarrow> sign_set"
  where "sign_of_integer c = Sign_Set (c < 0) (c = 0) (0 < c)"

definition "inhabited s \<longleftrightarrow> has_neg s \<or> has_zero s \<or> has_pos s"
definition "mirrored s = Sign_Set (has_pos s) (has_zero s) (has_neg s)"
definition "other_signs s = Sign_Set (\<not> has_neg s) (\<not> has_zero s) (\<not> has_pos s)"

definition "common s t =
  Sign_Set (has_neg s \<and> has_neg t) (has_zero s \<and> has_zero t) (has_pos s \<and> has_pos t)"

definition "either s t =
  Sign_Set (has_neg s \<or> has_neg t) (has_zero s \<or> has_zero t) (has_pos s \<or> has_pos t)"

definition "among s t \<longleftrightarrow> \<not> inhabited (common s (other_signs t))"

definition "only_if b s = (if b then s else no_sign)"

definition "sign_sum s t = only_if (inhabited s \<and> inhabited t)
  (Sign_Set (has_neg s \<or> has_neg t)
    (has_zero s \<and> has_zero t \<or> has_neg s \<and> has_pos t \<or> has_pos s \<and> has_neg t)
    (has_pos s \<or> has_pos t))"

definition "sign_product s t = only_if (inhabited s \<and> inhabited t)
  (Sign_Set (has_neg s \<and> has_pos t \<or> has_pos s \<and> has_neg t) (has_zero s \<or> has_zero t)
    (has_neg s \<and> has_neg t \<or> has_pos s \<and> has_pos t))"

definition sign_power :: "sign_set \<Rightarrow> integer \<Rightarrow> sign_set"
  where "sign_power s n =
    (if n \<le> 0 then only_if (inhabited s) is_pos
     else if n mod 2 = 0 then Sign_Set False (has_zero s) (has_neg s \<or> has_pos s) else s)"

text \<open>The signs of \<open>A + B\<close>, from those of \<open>A\<close>, \<open>B\<close> and \<open>A\<^sup>2 - B\<^sup>2\<close>.\<close>

definition "sign_at_tie a b = Sign_Set (has_neg a \<and> has_neg b)
  (has_zero a \<or> has_zero b \<or> has_neg a \<and> has_pos b \<or> has_pos a \<and> has_neg b) (has_pos a \<and> has_pos b)"

definition "sign_by_squares a b d = only_if (inhabited a \<and> inhabited b)
  (either (either (only_if (has_pos d) a) (only_if (has_neg d) b))
    (only_if (has_zero d) (sign_at_tie a b)))"

lemma allows_simps [simp]:
  "allows any_sign v"
  "\<not> allows no_sign v"
  "allows is_neg v \<longleftrightarrow> v < 0"
  "allows is_nonpos v \<longleftrightarrow> v \<le> 0"
  "allows is_zero v \<longleftrightarrow> v = 0"
  "allows is_nonzero v \<longleftrightarrow> v \<noteq> 0"
  "allows is_nonneg v \<longleftrightarrow> 0 \<le> v"
  "allows is_pos v \<longleftrightarrow> 0 < v"
  "allows (sign_of_integer c) (real_of c)"
  "allows (mirrored s) v \<longleftrightarrow> allows s (- v)"
  "allows (other_signs s) v \<longleftrightarrow> \<not> allows s v"
  "allows (common s t) v \<longleftrightarrow> allows s v \<and> allows t v"
  "allows (either s t) v \<longleftrightarrow> allows s v \<or> allows t v"
  "allows (only_if b s) v \<longleftrightarrow> b \<and> allows s v"
  by (auto simp: allows_def any_sign_def no_sign_def is_neg_def is_nonpos_def is_zero_def
    is_nonzero_def is_nonneg_def is_pos_def sign_of_integer_def real_of_order mirrored_def
    other_signs_def common_def either_def only_if_def)

lemma allows_inhabited: "allows s v \<Longrightarrow> inhabited s"
  by (auto simp: allows_def inhabited_def)

lemma allows_among: "among s t \<Longrightarrow> allows s v \<Longrightarrow> allows t v"
  using allows_inhabited [of "common s (other_signs t)" v] by (auto simp: among_def)

lemma allows_sgn: "allows s (sgn v) \<longleftrightarrow> allows s v"
  by (simp add: allows_def sgn_0_0)

lemma allows_multiple: "0 < c \<Longrightarrow> allows s (c * v) \<longleftrightarrow> allows s v"
  by (simp add: allows_def zero_less_mult_iff mult_less_0_iff)

lemma allows_numer [simp]: "allows s (mvalue x (numer p)) \<longleftrightarrow> allows s (rvalue x p)"
  by (simp add: mvalue_numer allows_multiple real_denom_pos)

lemma allows_sum: "allows s v \<Longrightarrow> allows t w \<Longrightarrow> allows (sign_sum s t) (v + w)"
  by (simp add: sign_sum_def allows_inhabited) (auto simp: allows_def)

lemma allows_product: "allows s v \<Longrightarrow> allows t w \<Longrightarrow> allows (sign_product s t) (v * w)"
  by (simp add: sign_product_def allows_inhabited)
    (auto simp: allows_def zero_less_mult_iff mult_less_0_iff)

lemma allows_cancel:
  assumes "allows s (w * v)" "allows t w" "\<not> has_zero t"
  shows "allows (sign_product s t) v"
proof -
  from assms(2,3) have "0 < w * w" by (auto simp: allows_def zero_less_mult_iff)
  with allows_product [OF assms(1,2)] show ?thesis
    using allows_multiple [of "w * w" _ v] by (simp add: ac_simps)
qed

lemma allows_power:
  assumes "allows s v"
  shows "allows (sign_power s n) (v ^ nat_of_integer n)"
proof (cases "n \<le> 0")
  case False
  then have "0 < nat_of_integer n" and "n mod 2 = 0 \<longleftrightarrow> even (nat_of_integer n)"
    by (auto simp: nat_of_integer.rep_eq integer_less_eq_iff integer_eq_iff even_nat_iff)
  with False assms show ?thesis
    by (auto simp: sign_power_def allows_def zero_less_power_eq power_less_zero_eq)
qed (simp add: sign_power_def allows_inhabited [OF assms])

lemma allows_by_squares:
  assumes "allows a v" "allows b w" "allows d ((v + w) * (v - w))"
  shows "allows (sign_by_squares a b d) (v + w)"
proof -
  have "sgn (v + w) = sgn v" if "0 < (v + w) * (v - w)"
    using that by (auto simp: zero_less_mult_iff)
  moreover have "sgn (v + w) = sgn w" if "(v + w) * (v - w) < 0"
    using that by (auto simp: mult_less_0_iff)
  ultimately have "0 < (v + w) * (v - w) \<Longrightarrow> allows a (v + w)" "(v + w) * (v - w) < 0 \<Longrightarrow> allows b (v + w)"
    using assms(1,2) allows_sgn by metis+
  moreover have "allows (sign_at_tie a b) (v + w)" if "(v + w) * (v - w) = 0"
  proof -
    from that have "w = v \<or> w = - v" by auto
    with assms(1,2) show ?thesis by (auto simp: allows_def sign_at_tie_def)
  qed
  ultimately show ?thesis
    using assms(3) allows_inhabited [OF assms(1)] allows_inhabited [OF assms(2)]
    unfolding sign_by_squares_def allows_simps allows_def [of d] by blast
qed

end
