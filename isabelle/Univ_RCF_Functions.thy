section \<open>The functions: their symbols, meanings and laws\<close>

theory Univ_RCF_Functions
  imports Univ_RCF_Laws
begin

subsection \<open>Functions that are rewritten to others\<close>

lemma defined_functions:
  fixes a b :: real
  shows "tan a = sin a / cos a" "cot a = cos a / sin a" "log b a = ln a / ln b"
    and "sinh a = (exp a - exp (- a)) / 2" "cosh a = (exp a + exp (- a)) / 2" "tanh a = sinh a / cosh a"
  by (simp_all add: tan_def cot_def log_def sinh_field_def cosh_field_def tanh_def)


subsection \<open>Functions with a symbol\<close>

datatype (plugins only: code) func =
  F_Pi | F_Id | F_Inv | F_Abs | F_Step | F_Sqrt | F_Root integer | F_Power integer | F_Rpow
  | F_Exp | F_Ln | F_Sin | F_Cos | F_Arctan | F_Arcsin | F_Arccos

text \<open>
  The methods have no list of their own: \<^verbatim>\<open>Tools/functions.ML\<close> reads these equations. \<open>F_Arctan\<close> is
  the word \<open>arctan\<close> of a proof, it takes as many of the arguments as the right side uses (the others
  are given as 0), and the right side is what a goal calls it.
\<close>

primrec func_value :: "func \<Rightarrow> real \<Rightarrow> real \<Rightarrow> real"
where
  "func_value F_Pi a t = pi"
| "func_value F_Id a t = a"
| "func_value F_Inv a t = inverse a"
| "func_value F_Abs a t = \<bar>a\<bar>"
| "func_value F_Step a t = (if 0 < a then 1 else 0)"
| "func_value F_Sqrt a t = sqrt a"
| "func_value (F_Root n) a t = root (nat_of_integer n) a"
| "func_value (F_Power n) a t = a ^ nat_of_integer n"
| "func_value F_Rpow a t = a powr t"
| "func_value F_Exp a t = exp a"
| "func_value F_Ln a t = ln a"
| "func_value F_Sin a t = sin a"
| "func_value F_Cos a t = cos a"
| "func_value F_Arctan a t = arctan a"
| "func_value F_Arcsin a t = arcsin a"
| "func_value F_Arccos a t = arccos a"

fun index_of :: "func \<Rightarrow> integer"
where
  "index_of (F_Root n) = n"
| "index_of (F_Power n) = n"
| "index_of _ = 1"

lemma one_argument: "f \<noteq> F_Rpow \<Longrightarrow> func_value f a t = func_value f a s"
  by (cases f) simp_all

text \<open>Those that may be applied to the unknown of a \<open>zero\<close>.\<close>

fun continuous_func :: "func \<Rightarrow> bool"
where
  "continuous_func (F_Root n) \<longleftrightarrow> True"
| "continuous_func f \<longleftrightarrow> f \<in> set [F_Id, F_Abs, F_Exp, F_Sin, F_Cos, F_Arctan]"

definition continuous_if_positive :: "func \<Rightarrow> bool"
  where "continuous_if_positive f \<longleftrightarrow> f \<in> set [F_Inv, F_Ln]"

lemma isCont_func:
  "continuous_func f \<or> continuous_if_positive f \<and> 0 < g s \<Longrightarrow> isCont g (s :: real) \<Longrightarrow>
    isCont (\<lambda>t. func_value f (g t) 0) s"
  by (cases f) (auto simp: continuous_if_positive_def intro!: continuous_intros)


subsection \<open>Their laws\<close>

text \<open>
  The names \<open>y\<close> to \<open>v\<close> have the arguments \<open>a\<close> to \<open>e\<close>. The first two have the second arguments \<open>t\<close> and
  \<open>s\<close>, and the indices \<open>n\<close> and \<open>n'\<close> if they are roots or powers. The first is of the function \<open>f\<close>.
  The numbers are \<open>k\<close> and \<open>l\<close>, and the terms \<open>p\<close> and \<open>q\<close>. \<open>given\<close> is the list of the functions of all
  names, and how many numbers and terms there are.
\<close>

context
  includes Univ_RCF_law_syntax
begin

definition laws :: "func list \<times> integer \<times> integer \<Rightarrow> func \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow>
  rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow>
  rpoly \<Rightarrow> rpoly \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> law list"
  where "laws given f n n' y z w u v a b c d e t s k l p q = [
    Law STR ''same'' (given = ([f, f], 0, 0))
      ((if f = F_Pi then [] else if f = F_Rpow then [a =. b, t =. s] else [a =. b]) \<turnstile> [y =. z]),
    Law STR ''id'' (given = ([F_Id], 0, 0)) ([] \<turnstile> [y =. a]),
    Law STR ''inv'' (given = ([F_Inv], 0, 0)) ([a \<noteq>. \<langle>0\<rangle>] \<turnstile> [a * y =. \<langle>1\<rangle>]),
    Law STR ''inv-zero'' (given = ([F_Inv], 0, 0)) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''abs-pos'' (given = ([F_Abs], 0, 0)) ([a \<ge>. \<langle>0\<rangle>] \<turnstile> [y =. a]),
    Law STR ''abs-neg'' (given = ([F_Abs], 0, 0)) ([a \<le>. \<langle>0\<rangle>] \<turnstile> [y =. - a]),
    Law STR ''step-pos'' (given = ([F_Step], 0, 0)) ([a >. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>1\<rangle>]),
    Law STR ''step-neg'' (given = ([F_Step], 0, 0)) ([a \<le>. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),

    Law STR ''sqrt'' (given = ([F_Sqrt, F_Root 2], 0, 0)) ([a \<ge>. \<langle>0\<rangle>, a =. b] \<turnstile> [y =. z]),
    Law STR ''sqrt-odd'' (given = ([F_Sqrt, F_Root 2], 0, 0)) ([a =. b] \<turnstile> [y =. z]),
    Law STR ''root'' (given = ([F_Root n], 0, 0)) ([a \<ge>. \<langle>0\<rangle>] \<turnstile> [y \<ge>. \<langle>0\<rangle>, rpower y n =. a]),
    Law STR ''root-neg'' (given = ([F_Root n, F_Root n], 0, 0)) ([a =. - b] \<turnstile> [y =. - z]),
    Law STR ''root-lower'' (given = ([F_Root n], 0, 2))
      ([a \<ge>. \<langle>0\<rangle>, q >. \<langle>0\<rangle>, rpower q n * a \<ge>. rpower p n] \<turnstile> [q * y \<ge>. p]),
    Law STR ''root-upper'' (given = ([F_Root n], 0, 2))
      ([p \<ge>. \<langle>0\<rangle>, q >. \<langle>0\<rangle>, rpower q n * a \<le>. rpower p n] \<turnstile> [q * y \<le>. p]),

    Law STR ''power'' (given = ([F_Power n], 0, 0)) ([] \<turnstile> [y =. rpower a n]),
    Law STR ''power-pos'' (given = ([F_Power n], 0, 0)) ([a >. \<langle>0\<rangle>] \<turnstile> [y >. \<langle>0\<rangle>]),
    Law STR ''power-neg'' (given = ([F_Power n, F_Power n], 0, 0))
      ([a =. - b] \<turnstile> [y =. rpower \<langle>- 1\<rangle> n * z]),
    Law STR ''power-add'' (given = ([F_Power n, F_Power n'], 0, 0) \<and> n' \<le> n)
      ([a =. b] \<turnstile> [y =. z * rpower a (n - n')]),
    Law STR ''power-lt'' (given = ([F_Power n, F_Power n], 0, 0)) ([a \<ge>. \<langle>0\<rangle>, a <. b] \<turnstile> [y <. z]),
    Law STR ''power-tangent'' (given = ([F_Power n, F_Power n], 0, 0))
      ([a \<ge>. \<langle>0\<rangle>, b \<ge>. \<langle>0\<rangle>] \<turnstile> [b * y \<ge>. z * (b + \<langle>n\<rangle> * (a - b))]),
    Law STR ''power-exp'' (given = ([F_Power n, F_Exp, F_Ln], 0, 0))
      ([a >. \<langle>0\<rangle>, c =. a, b =. \<langle>n\<rangle> * w] \<turnstile> [y =. z]),

    Law STR ''rpow-exp'' (given = ([F_Rpow, F_Exp, F_Ln], 0, 0))
      ([a >. \<langle>0\<rangle>, c =. a, b =. t * w] \<turnstile> [y =. z]),
    Law STR ''rpow-root'' (given = ([F_Rpow, F_Root n'], 2, 0))
      ([a >. \<langle>0\<rangle>, b =. a, \<langle>n'\<rangle> * t =. \<langle>k - l\<rangle>] \<turnstile> [y * rpower z l =. rpower z k]),
    Law STR ''rpow-zero'' (given = ([F_Rpow], 0, 0)) ([a =. \<langle>0\<rangle>, t >. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''powr-zero'' (given = ([F_Rpow], 0, 0)) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''powr-neg'' (given = ([F_Rpow, F_Rpow], 0, 0) \<and> ln_is_even)
      ([b =. - a, s =. t] \<turnstile> [y =. z]),

    Law STR ''pi'' (given = ([F_Pi], 1, 0))
      ([] \<turnstile> let j = 2 * nat_of_integer k; A = (\<lambda>d. odd_series (- 1) (fraction 1 d) \<langle>1\<rangle>) in
        [y \<ge>. \<langle>16\<rangle> * A 5 j - \<langle>4\<rangle> * A 239 (Suc j), y \<le>. \<langle>16\<rangle> * A 5 (Suc j) - \<langle>4\<rangle> * A 239 j]),

    Law STR ''exp-pos'' (given = ([F_Exp], 0, 0)) ([] \<turnstile> [y >. \<langle>0\<rangle>]),
    Law STR ''exp-zero'' (given = ([F_Exp], 0, 0)) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>1\<rangle>]),
    Law STR ''exp-add'' (given = ([F_Exp, F_Exp, F_Exp], 1, 0))
      ([a =. \<langle>k\<rangle> * b + c] \<turnstile> [y =. rpower z k * w]),
    Law STR ''exp-ln'' (given = ([F_Exp, F_Ln], 0, 0)) ([b >. \<langle>0\<rangle>, a =. z] \<turnstile> [y =. b]),
    Law STR ''exp-lt'' (given = ([F_Exp, F_Exp], 0, 0)) ([a <. b] \<turnstile> [y <. z]),
    Law STR ''exp-lower'' (given = ([F_Exp, F_Exp], 1, 0))
      ([] \<turnstile> [y \<ge>. z * taylor (\<lambda>_. \<langle>1\<rangle>) (a - b) k]),
    Law STR ''exp-upper'' (given = ([F_Exp, F_Exp], 2, 0))
      ([a - b \<le>. \<langle>l\<rangle>] \<turnstile> [y \<le>. z * (taylor (\<lambda>_. \<langle>1\<rangle>) (a - b) k + rpower \<langle>3\<rangle> l * next_term (a - b) k)]),

    Law STR ''ln-one'' (given = ([F_Ln], 0, 0)) ([a =. \<langle>1\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''ln-zero'' (given = ([F_Ln], 0, 0) \<and> ln_is_even) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''ln-neg'' (given = ([F_Ln, F_Ln], 0, 0) \<and> ln_is_even) ([a =. - b] \<turnstile> [y =. z]),
    Law STR ''ln-mul'' (given = ([F_Ln, F_Ln, F_Ln], 1, 0))
      ([b >. \<langle>0\<rangle>, c >. \<langle>0\<rangle>, a =. rpower b k * c] \<turnstile> [y =. \<langle>k\<rangle> * z + w]),
    Law STR ''ln-exp'' (given = ([F_Ln, F_Exp], 0, 0)) ([a =. z] \<turnstile> [y =. b]),
    Law STR ''ln-lt'' (given = ([F_Ln, F_Ln], 0, 0)) ([a >. \<langle>0\<rangle>, a <. b] \<turnstile> [y <. z]),
    Law STR ''ln-bounds'' (given = ([F_Ln, F_Ln], 1, 2))
      ([b >. \<langle>0\<rangle>, a \<ge>. b, q >. \<langle>0\<rangle>, p * (a + b) =. q * (a - b)] \<turnstile>
        let m = nat_of_integer k; D = odd_power q m * (y - z) - \<langle>2\<rangle> * odd_series 1 p q (Suc m) in
        [D \<ge>. \<langle>0\<rangle>, \<langle>2 * k + 3\<rangle> * (q * q - p * p) * D \<le>. \<langle>2\<rangle> * odd_power p (Suc m)]),

    Law STR ''sin-range'' (given = ([F_Sin], 0, 0)) ([] \<turnstile> [y \<ge>. \<langle>- 1\<rangle>, y \<le>. \<langle>1\<rangle>]),
    Law STR ''cos-range'' (given = ([F_Cos], 0, 0)) ([] \<turnstile> [y \<ge>. \<langle>- 1\<rangle>, y \<le>. \<langle>1\<rangle>]),
    Law STR ''circle'' (given = ([F_Sin, F_Cos], 0, 0)) ([a =. b] \<turnstile> [y * y + z * z =. \<langle>1\<rangle>]),
    Law STR ''sin-neg'' (given = ([F_Sin, F_Sin], 0, 0)) ([a =. - b] \<turnstile> [y =. - z]),
    Law STR ''cos-neg'' (given = ([F_Cos, F_Cos], 0, 0)) ([a =. - b] \<turnstile> [y =. z]),
    Law STR ''sin-add'' (given = ([F_Sin, F_Sin, F_Cos, F_Sin, F_Cos], 0, 0))
      ([b =. c, d =. e, a =. b + d] \<turnstile> [y =. z * v + w * u]),
    Law STR ''cos-add'' (given = ([F_Cos, F_Sin, F_Cos, F_Sin, F_Cos], 0, 0))
      ([b =. c, d =. e, a =. b + d] \<turnstile> [y =. w * v - z * u]),
    Law STR ''sin-turn'' (given = ([F_Sin, F_Pi], 2, 0))
      ([\<langle>2\<rangle> * a =. \<langle>k - l\<rangle> * z] \<turnstile> [y =. turn \<langle>0\<rangle> \<langle>1\<rangle> (nat_of_integer ((k - l) mod 4))]),
    Law STR ''cos-turn'' (given = ([F_Cos, F_Pi], 2, 0))
      ([\<langle>2\<rangle> * a =. \<langle>k - l\<rangle> * z] \<turnstile> [y =. turn \<langle>1\<rangle> \<langle>0\<rangle> (nat_of_integer ((k - l) mod 4))]),
    Law STR ''sin-pos'' (given = ([F_Sin, F_Pi], 0, 0)) ([a >. \<langle>0\<rangle>, a <. z] \<turnstile> [y >. \<langle>0\<rangle>]),
    Law STR ''cos-lt'' (given = ([F_Cos, F_Cos, F_Pi], 0, 0)) ([a \<ge>. \<langle>0\<rangle>, a <. b, b \<le>. w] \<turnstile> [y >. z]),
    Law STR ''sin-bounds'' (given = ([F_Sin, F_Sin, F_Cos], 1, 0))
      ([b =. c] \<turnstile> let S = taylor (turn z w) (a - b) k; r = next_term (a - b) k in
        [y \<ge>. S - r, y \<le>. S + r]),
    Law STR ''cos-bounds'' (given = ([F_Cos, F_Sin, F_Cos], 1, 0))
      ([b =. c] \<turnstile> let S = taylor (turn w (- z)) (a - b) k; r = next_term (a - b) k in
        [y \<ge>. S - r, y \<le>. S + r]),

    Law STR ''arctan-zero'' (given = ([F_Arctan], 0, 0)) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''arctan-neg'' (given = ([F_Arctan, F_Arctan], 0, 0)) ([a =. - b] \<turnstile> [y =. - z]),
    Law STR ''arctan-range'' (given = ([F_Arctan, F_Pi], 0, 0)) ([] \<turnstile> [\<langle>2\<rangle> * y >. - z, \<langle>2\<rangle> * y <. z]),
    Law STR ''arctan-lt'' (given = ([F_Arctan, F_Arctan], 0, 0)) ([a <. b] \<turnstile> [y <. z]),
    Law STR ''arctan-add'' (given = ([F_Arctan, F_Arctan, F_Arctan], 0, 0))
      ([\<langle>1\<rangle> + a * b >. \<langle>0\<rangle>, c * (\<langle>1\<rangle> + a * b) =. a - b] \<turnstile> [y =. z + w]),
    Law STR ''arctan-inv'' (given = ([F_Arctan, F_Arctan, F_Pi], 0, 0))
      ([a >. \<langle>0\<rangle>, a * b =. \<langle>1\<rangle>] \<turnstile> [\<langle>2\<rangle> * (y + z) =. w]),
    Law STR ''arctan-tan'' (given = ([F_Arctan, F_Sin, F_Cos, F_Pi], 0, 0))
      ([b =. c, \<langle>2\<rangle> * b >. - u, \<langle>2\<rangle> * b <. u, z =. a * w] \<turnstile> [y =. b]),
    Law STR ''tan-arctan'' (given = ([F_Arctan, F_Sin, F_Cos], 0, 0))
      ([b =. y, c =. y] \<turnstile> [w >. \<langle>0\<rangle>, z =. a * w]),
    Law STR ''arctan-bounds'' (given = ([F_Arctan, F_Arctan], 1, 2))
      ([\<langle>1\<rangle> + a * b >. \<langle>0\<rangle>, a \<ge>. b, q >. \<langle>0\<rangle>, p * (\<langle>1\<rangle> + a * b) =. q * (a - b)] \<turnstile>
        let m = nat_of_integer k;
          D = (\<lambda>j. rpower \<langle>- 1\<rangle> k * (odd_power q j * (y - z) - odd_series (- 1) p q (Suc j))) in
        [D m \<le>. \<langle>0\<rangle>, D (Suc m) \<ge>. \<langle>0\<rangle>]),
    Law STR ''arcsin'' (given = ([F_Arcsin, F_Arctan], 0, 0))
      ([b * b \<le>. \<langle>1\<rangle>, a * (\<langle>1\<rangle> + b * b) =. \<langle>2\<rangle> * b] \<turnstile> [y =. \<langle>2\<rangle> * z]),
    Law STR ''arccos'' (given = ([F_Arccos, F_Arcsin, F_Pi], 0, 0))
      ([a * a \<le>. \<langle>1\<rangle>, a =. b] \<turnstile> [\<langle>2\<rangle> * (y + z) =. w])]"

end


subsection \<open>The laws are true\<close>

text \<open>A name of a function's value, and its two arguments.\<close>

type_synonym applied = "rpoly \<times> rpoly \<times> rpoly"

fun are_values :: "valuation \<Rightarrow> func list \<Rightarrow> applied list \<Rightarrow> bool"
where
  "are_values x (f # fs) ((y, a, t) # vs) \<longleftrightarrow>
    rvalue x y = func_value f (rvalue x a) (rvalue x t) \<and> are_values x fs vs"
| "are_values x _ _ \<longleftrightarrow> True"

text \<open>What it takes to prove the rows of the table, besides the library's own rules.\<close>

lemmas law_rewrites =
  sqrt_def real_root_minus root_lower root_upper power_of_neg power_strict_mono power_tangent
  power_by_exp powr_by_exp exp_of_nat_mult powr_by_root even_ln even_powr pi_bounds
  exp_add exp_lower exp_upper ln_of_product ln_bounds
  sin_add cos_add sin_gt_zero cos_monotone_0_pi sin_cos_bounds
  arctan_minus arctan_range arctan_less_iff arctan_reciprocal cos_arctan_pos sin_arctan_eq
  arctan_bounds arcsin_by_arctan sin_cos_squared_add3 [THEN trans [OF add.commute]]

lemmas law_rules = one_argument arctan_difference arctan_of_ratio arccos_by_arcsin

theorem laws_sound:
  fixes n n' k l :: integer
  assumes "0 < n" "0 < n'" "0 \<le> k" "0 \<le> l"
  shows "list_all (law_holds x (are_values x fs [(y, a, t), (z, b, s), (w, c, t3), (u, d, t4), (v, e, t5)]))
    (laws (fs, ns, ts) f n n' y z w u v a b c d e t s k l p q)"
proof -
  from assms have numbers: "0 < nat_of_integer n" "0 < nat_of_integer n'" "nat_of_integer 2 = 2"
    "real_of n = real (nat_of_integer n)" "real_of n' = real (nat_of_integer n')"
    "real_of k = real (nat_of_integer k)" "real_of l = real (nat_of_integer l)"
    by (simp_all add: real_of_def nat_of_integer.rep_eq integer_less_iff integer_less_eq_iff)
  from assms have split: "n' \<le> n \<Longrightarrow> r ^ nat_of_integer n' * r ^ nat_of_integer (n - n') = r ^ nat_of_integer n"
    for r :: real
    by (simp add: nat_of_integer.rep_eq integer_less_iff integer_less_eq_iff flip: power_add nat_add_distrib)
  from assms have turns: "2 * r = (real (nat_of_integer k) - real (nat_of_integer l)) * pi \<Longrightarrow>
      sin r = turn 0 1 (nat_of_integer ((k - l) mod 4)) \<and> cos r = turn 1 0 (nat_of_integer ((k - l) mod 4))" for r
    using at_quarter_turns [of r "int_of_integer (k - l)"]
    by (simp add: nat_of_integer.rep_eq integer_less_eq_iff)
  show ?thesis
    unfolding laws_def list.pred_inject law_holds.simps
    supply odd_sum.simps [simp del] power_Suc [simp del] mult_Suc_right [simp del]
      claims_hold.simps(2) [simp del]
    by (intro conjI TrueI impI; simp add: numbers split turns law_values law_rewrites split: if_splits)
      (auto intro: law_rules)
qed

end
