section \<open>Arithmetic by kernel inferences, for the mode with no oracle\<close>

theory Univ_RCF_Binary
  imports Main
begin

definition sum_is :: "num \<Rightarrow> num \<Rightarrow> bool \<Rightarrow> num \<Rightarrow> bool"
  where "sum_is x y carry z \<longleftrightarrow> numeral x + numeral y + of_bool carry = (numeral z :: int)"

definition product_is :: "num \<Rightarrow> num \<Rightarrow> num \<Rightarrow> bool"
  where "product_is x y z \<longleftrightarrow> numeral x * numeral y = (numeral z :: int)"

lemmas binary = sum_is_def product_is_def numeral.simps

text \<open>Where a list of rules goes by bits and a carry, it counts up in that order.\<close>

lemma sum_bits:
  "sum_is x y False z \<Longrightarrow> sum_is (Num.Bit0 x) (Num.Bit0 y) False (Num.Bit0 z)"
  "sum_is x y False z \<Longrightarrow> sum_is (Num.Bit0 x) (Num.Bit0 y) True (Num.Bit1 z)"
  "sum_is x y False z \<Longrightarrow> sum_is (Num.Bit0 x) (Num.Bit1 y) False (Num.Bit1 z)"
  "sum_is x y True z \<Longrightarrow> sum_is (Num.Bit0 x) (Num.Bit1 y) True (Num.Bit0 z)"
  "sum_is x y False z \<Longrightarrow> sum_is (Num.Bit1 x) (Num.Bit0 y) False (Num.Bit1 z)"
  "sum_is x y True z \<Longrightarrow> sum_is (Num.Bit1 x) (Num.Bit0 y) True (Num.Bit0 z)"
  "sum_is x y True z \<Longrightarrow> sum_is (Num.Bit1 x) (Num.Bit1 y) False (Num.Bit0 z)"
  "sum_is x y True z \<Longrightarrow> sum_is (Num.Bit1 x) (Num.Bit1 y) True (Num.Bit1 z)"
  and sum_one:
  "sum_is (Num.Bit0 x) Num.One False (Num.Bit1 x)"
  "sum_is x Num.One False z \<Longrightarrow> sum_is (Num.Bit0 x) Num.One True (Num.Bit0 z)"
  "sum_is x Num.One False z \<Longrightarrow> sum_is (Num.Bit1 x) Num.One False (Num.Bit0 z)"
  "sum_is x Num.One False z \<Longrightarrow> sum_is (Num.Bit1 x) Num.One True (Num.Bit1 z)"
  and sum_ones:
  "sum_is Num.One Num.One False (Num.Bit0 Num.One)"
  "sum_is Num.One Num.One True (Num.Bit1 Num.One)"
  and sum_swap: "sum_is x y c z \<Longrightarrow> sum_is y x c z"
  and product_one: "product_is x Num.One x"
  and product_even: "product_is x y z \<Longrightarrow> product_is x (Num.Bit0 y) (Num.Bit0 z)"
  and product_odd: "product_is x y z \<Longrightarrow> sum_is (Num.Bit0 z) x False s \<Longrightarrow> product_is x (Num.Bit1 y) s"
  and product_swap: "product_is x y z \<Longrightarrow> product_is y x z"
  unfolding binary of_bool_eq by (simp_all only: ring_distribs mult.commute mult_1)

abbreviation (input) "pos \<equiv> Code_Numeral.Pos"
abbreviation (input) "neg \<equiv> Code_Numeral.Neg"

lemma int_of_signed: "int_of_integer (pos x) = numeral x" "int_of_integer (neg x) = - numeral x"
  by simp_all

lemma integer_sums:
  assumes "sum_is x y False z"
  shows "pos x + pos y \<equiv> pos z" "neg x + neg y \<equiv> neg z"
    and "pos z + neg x \<equiv> pos y" "neg z + pos x \<equiv> neg y"
    and "pos x + neg z \<equiv> neg y" "neg x + pos z \<equiv> pos y"
  using assms
  unfolding atomize_eq integer_eq_iff plus_integer.rep_eq int_of_signed sum_is_def of_bool_eq
  by linarith+

lemma integer_products:
  assumes "product_is x y z"
  shows "pos x * pos y \<equiv> pos z" "pos x * neg y \<equiv> neg z" "neg x * pos y \<equiv> neg z" "neg x * neg y \<equiv> pos z"
  using assms
  unfolding atomize_eq integer_eq_iff times_integer.rep_eq int_of_signed product_is_def
  by (simp_all only: mult_minus_left mult_minus_right minus_minus)

text \<open>These come before the code equations.\<close>

lemma integer_shortcuts:
  "Code_Numeral.positive x \<equiv> pos x" "Code_Numeral.negative x \<equiv> neg x" "a - b \<equiv> a + - (b :: integer)"
  by simp_all

text \<open>A quotient or a divisor is found outside, and confirmed by multiplying.\<close>

lemma integer_division:
  fixes a b q r :: integer
  assumes "0 \<le> r \<and> r < b \<and> HOL.equal (q * b + r) a \<equiv> True"
  shows "a div b \<equiv> q" "a mod b \<equiv> r"
proof -
  from assms have "0 \<le> r" "r < b" "a = q * b + r" by (auto simp: atomize_eq equal_eq)
  then show "a div b \<equiv> q" "a mod b \<equiv> r"
    by (simp_all add: atomize_eq integer_eq_iff integer_less_iff integer_less_eq_iff)
qed

lemma integer_gcd:
  fixes a b g :: integer
  assumes "0 \<le> g \<and> HOL.equal (g * m) a \<and> HOL.equal (g * n) b \<and> HOL.equal (u * m + v * n) (pos Num.One) \<equiv> True"
  shows "gcd a b \<equiv> g"
proof -
  have "gcd (k * i) (k * j) = k" if "0 \<le> k" "s * i + t * j = 1" for k i j s t :: int
  proof -
    have "gcd i j dvd s * i + t * j" by simp
    with that show ?thesis by (simp flip: gcd_mult_distrib_int)
  qed
  with assms show "gcd a b \<equiv> g"
    by (auto simp: atomize_eq equal_eq integer_eq_iff integer_less_eq_iff gcd_integer.rep_eq) metis
qed

end
