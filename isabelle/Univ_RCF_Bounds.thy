section \<open>The real analysis behind the laws\<close>

theory Univ_RCF_Bounds
  imports Complex_Main
begin

subsection \<open>Roots and powers\<close>

lemma root_lower:
  assumes "0 < n" "0 \<le> a" "0 < q" "p ^ n \<le> q ^ n * a"
  shows "p \<le> q * root n a"
proof (rule ccontr)
  assume "\<not> ?thesis"
  with assms have "(q * root n a) ^ n < p ^ n" by (intro power_strict_mono) simp_all
  with assms show False by (simp add: power_mult_distrib)
qed

lemma root_upper:
  assumes "0 < n" "0 \<le> p" "0 < q" "q ^ n * a \<le> p ^ n"
  shows "q * root n a \<le> p"
proof -
  from assms(1,4) have "root n (q ^ n * a) \<le> root n (p ^ n)" by simp
  with assms(1-3) show ?thesis by (simp only: real_root_mult real_root_power_cancel less_imp_le)
qed

lemma power_tangent:
  fixes a b :: real
  assumes "0 \<le> a" "0 \<le> b"
  shows "b ^ n * (b + real n * (a - b)) \<le> b * a ^ n"
proof (induction n)
  case (Suc n)
  have "b ^ Suc n * (b + real (Suc n) * (a - b)) =
      a * (b ^ n * (b + real n * (a - b))) - real n * b ^ n * ((a - b) * (a - b))"
    by (simp add: algebra_simps)
  also from assms have "\<dots> \<le> a * (b ^ n * (b + real n * (a - b)))" by simp
  also from Suc assms(1) have "\<dots> \<le> a * (b * a ^ n)" by (rule mult_left_mono)
  finally show ?case by (simp add: ac_simps)
qed simp

lemma power_of_neg: "NO_MATCH 1 a \<Longrightarrow> (- a) ^ n = (- 1) ^ n * (a :: real) ^ n"
  by (rule power_minus)

lemma power_by_exp: "0 < a \<Longrightarrow> exp (real n * ln a) = a ^ n"
  by (simp add: exp_of_nat_mult)

lemma powr_by_exp: "0 < a \<Longrightarrow> exp (t * ln a) = (a :: real) powr t"
  by (simp add: powr_def)

lemma powr_by_root:
  assumes "0 < n" "0 < a" "real n * t = real k - real l"
  shows "a powr t * root n a ^ l = root n a ^ k"
proof -
  from assms have "a powr t = (root n a powr real n) powr t" by (simp add: powr_realpow)
  also have "\<dots> = root n a powr (real k - real l)" by (simp only: powr_powr assms(3))
  finally show ?thesis using assms(1,2) by (simp add: powr_diff powr_realpow)
qed


subsection \<open>Taylor polynomials\<close>

definition taylor_sum :: "(nat \<Rightarrow> real) \<Rightarrow> real \<Rightarrow> nat \<Rightarrow> real"
  where "taylor_sum g t n = (\<Sum>i<n. g i / fact i * t ^ i)"

lemma exp_remainder:
  obtains s where "s \<le> max 0 t" "exp t = taylor_sum (\<lambda>_. 1) t n + exp s * (t ^ n / fact n)"
proof (cases "n = 0 \<or> 0 \<le> t")
  case True
  obtain s where "\<bar>s\<bar> \<le> \<bar>t\<bar>" "exp t = (\<Sum>i<n. t ^ i / fact i) + exp s / fact n * t ^ n"
    using Maclaurin_exp_le by blast
  with True that [of s] that [of t] show ?thesis by (auto simp: taylor_sum_def)
next
  case False
  with Taylor_down [of n "\<lambda>_. exp" exp t 0 0] obtain s where "s < 0"
    "exp t = (\<Sum>i<n. 1 / fact i * t ^ i) + exp s / fact n * t ^ n" by auto
  then show ?thesis by (intro that [of s]) (simp_all add: taylor_sum_def)
qed

lemma exp_lower: "exp b * taylor_sum (\<lambda>_. 1) (a - b) (2 * m) \<le> exp a"
proof -
  obtain s where "exp (a - b) =
      taylor_sum (\<lambda>_. 1) (a - b) (2 * m) + exp s * ((a - b) ^ (2 * m) / fact (2 * m))"
    by (rule exp_remainder)
  then have "taylor_sum (\<lambda>_. 1) (a - b) (2 * m) \<le> exp (a - b)" by simp
  then show ?thesis by (simp add: exp_diff field_simps)
qed

lemma exp_upper:
  assumes "a - b \<le> real r"
  shows "exp a \<le>
    exp b * (taylor_sum (\<lambda>_. 1) (a - b) (2 * m) + 3 ^ r * (a - b) ^ (2 * m) / fact (2 * m))"
proof -
  let ?E = "taylor_sum (\<lambda>_. 1) (a - b) (2 * m)" and ?r = "(a - b) ^ (2 * m) / fact (2 * m)"
  obtain s where "s \<le> max 0 (a - b)" and s: "exp (a - b) = ?E + exp s * ?r" by (rule exp_remainder)
  with assms have "exp s \<le> exp (real r * 1)" by simp
  also have "\<dots> \<le> 3 ^ r" unfolding exp_of_nat_mult by (intro power_mono exp_le) simp
  finally have "exp s * ?r \<le> 3 ^ r * ?r" by (rule mult_right_mono) simp
  with s have "exp b * exp (a - b) \<le> exp b * (?E + 3 ^ r * ?r)" by simp
  then show ?thesis by (simp only: exp_add [symmetric]) simp
qed

text \<open>The sequence \<open>s, c, -s, -c, s, \<dots>\<close>\<close>

primrec turn :: "'a::uminus \<Rightarrow> 'a \<Rightarrow> nat \<Rightarrow> 'a"
where
  "turn s c 0 = s"
| "turn s c (Suc i) = turn c (- s) i"

lemma quarter_turn: "sin (b + pi / 2) = cos b" "cos (b + pi / 2) = - sin b"
  by (simp_all add: sin_add cos_add)

lemma turn_sin: "turn (sin b) (cos b) i = sin (b + real i * (pi / 2))"
proof (induction i arbitrary: b)
  case (Suc i)
  from Suc [of "b + pi / 2", unfolded quarter_turn] show ?case
    by (simp only: turn.simps of_nat_Suc distrib_right mult_1_left add.assoc)
qed simp

lemma sin_remainder:
  "\<bar>sin a - taylor_sum (turn (sin b) (cos b)) (a - b) (2 * m)\<bar> \<le> (a - b) ^ (2 * m) / fact (2 * m)"
proof -
  define D where "D i t = sin (b + real i * (pi / 2) + t)" for i t
  have "DERIV (D i) t :> D (Suc i) t" for i t
  proof -
    have "D (Suc i) t = sin (b + real i * (pi / 2) + t + pi / 2)"
      by (simp only: D_def of_nat_Suc distrib_right mult_1_left ac_simps)
    then show ?thesis unfolding quarter_turn D_def [of i] by (auto intro!: derivative_eq_intros)
  qed
  with Maclaurin_all_le [of D "D 0" "a - b" "2 * m"] obtain t where "D 0 (a - b) =
      (\<Sum>i<2 * m. D i 0 / fact i * (a - b) ^ i) + D (2 * m) t / fact (2 * m) * (a - b) ^ (2 * m)"
    by blast
  moreover have "D 0 (a - b) = sin a" "D i 0 = turn (sin b) (cos b) i" for i
    by (simp_all add: D_def turn_sin)
  ultimately have "sin a - taylor_sum (turn (sin b) (cos b)) (a - b) (2 * m) =
      D (2 * m) t * ((a - b) ^ (2 * m) / fact (2 * m))"
    by (simp add: taylor_sum_def)
  moreover have "\<bar>s * r\<bar> \<le> r" if "\<bar>s\<bar> \<le> 1" "0 \<le> r" for s r :: real
    using that by (simp add: abs_mult mult_left_le_one_le)
  moreover have "\<bar>D (2 * m) t\<bar> \<le> 1" "0 \<le> (a - b) ^ (2 * m) / fact (2 * m)" by (simp_all add: D_def)
  ultimately show ?thesis by metis
qed

lemma sin_cos_bounds:
  fixes a b :: real and m :: nat
  defines "r \<equiv> (a - b) ^ (2 * m) / fact (2 * m)"
  shows "taylor_sum (turn (sin b) (cos b)) (a - b) (2 * m) - r \<le> sin a"
    and "sin a \<le> taylor_sum (turn (sin b) (cos b)) (a - b) (2 * m) + r"
    and "taylor_sum (turn (cos b) (- sin b)) (a - b) (2 * m) - r \<le> cos a"
    and "cos a \<le> taylor_sum (turn (cos b) (- sin b)) (a - b) (2 * m) + r"
  using sin_remainder [of a b m] sin_remainder [of "a + pi / 2" "b + pi / 2" m]
  by (simp_all add: quarter_turn abs_le_iff flip: r_def)

lemma at_quarter_turns:
  assumes "2 * a = of_int j * pi"
  shows "sin a = turn 0 1 (nat (j mod 4))" and "cos a = turn 1 0 (nat (j mod 4))"
proof -
  have "real_of_int j = 4 * of_int (j div 4) + real (nat (j mod 4))"
    using arg_cong [OF mult_div_mod_eq [of 4 j], of real_of_int]
    unfolding of_int_add of_int_mult by simp
  with assms have a: "a = 2 * pi * of_int (j div 4) + real (nat (j mod 4)) * (pi / 2)"
    by (simp add: field_simps)
  show "sin a = turn 0 1 (nat (j mod 4))" "cos a = turn 1 0 (nat (j mod 4))"
    using turn_sin [of 0] turn_sin [of "pi / 2"] unfolding a by (simp_all add: sin_add cos_add)
qed


subsection \<open>The series of \<open>ln\<close> and \<open>arctan\<close>\<close>

text \<open>\<open>q\<^sup>2\<^sup>n\<^sup>-\<^sup>1\<close> times the first \<open>n\<close> terms of \<open>t + s t\<^sup>3/3 + s\<^sup>2 t\<^sup>5/5 + \<dots>\<close>, at \<open>t = p / q\<close>.\<close>

primrec odd_sum :: "real \<Rightarrow> real \<Rightarrow> real \<Rightarrow> nat \<Rightarrow> real"
where
  "odd_sum s p q 0 = 0"
| "odd_sum s p q (Suc n) = q * q * odd_sum s p q n + s ^ n * p ^ Suc (2 * n) / real (Suc (2 * n))"

lemma odd_sum_scale: "odd_sum s (t * q) q (Suc n) = q ^ Suc (2 * n) * odd_sum s t 1 (Suc n)"
proof (induction n)
  case (Suc n)
  show ?case
    unfolding odd_sum.simps(2) [of _ _ _ "Suc n"] Suc power_mult_distrib
    by (simp add: algebra_simps del: odd_sum.simps of_nat_Suc)
qed simp

lemma odd_sum_zero: "odd_sum s 0 1 n = 0"
  by (induction n) simp_all

lemma odd_term_deriv: "DERIV (\<lambda>x. c * x ^ Suc n / real (Suc n)) x :> c * x ^ n"
  using DERIV_cdivide [OF DERIV_cmult [OF DERIV_pow [of "Suc n" x], of c], of "real (Suc n)"]
  by (simp del: of_nat_Suc)

lemma odd_sum_deriv:
  assumes "s * x\<^sup>2 \<noteq> 1"
  shows "DERIV (\<lambda>x. odd_sum s x 1 n) x :> (1 - s ^ n * x ^ (2 * n)) / (1 - s * x\<^sup>2)"
proof (induction n)
  case (Suc n)
  from assms have "(1 - s ^ n * x ^ (2 * n)) / (1 - s * x\<^sup>2) + s ^ n * x ^ (2 * n) =
      (1 - s ^ Suc n * x ^ (2 * Suc n)) / (1 - s * x\<^sup>2)"
    by (simp add: field_simps power2_eq_square)
  with DERIV_add [OF Suc odd_term_deriv [of "s ^ n" "2 * n"]] show ?case
    by (simp only: odd_sum.simps mult_1_left)
qed simp

lemma nonneg_by_deriv:
  fixes f :: "real \<Rightarrow> real"
  assumes "0 \<le> t" "\<And>x. 0 \<le> x \<Longrightarrow> x \<le> t \<Longrightarrow> DERIV f x :> f' x"
    and "\<And>x. 0 \<le> x \<Longrightarrow> x \<le> t \<Longrightarrow> 0 \<le> f' x" "f 0 = 0"
  shows "0 \<le> f t"
  using DERIV_nonneg_imp_nondecreasing [of 0 t f] assms by fastforce

lemma one_plus_square: "0 < 1 + (x :: real)\<^sup>2"
  by (simp add: add_pos_nonneg)

lemma arctan_alternates:
  assumes "0 \<le> t"
  shows "0 \<le> (- 1) ^ n * (arctan t - odd_sum (- 1) t 1 n)"
  using assms
proof (rule nonneg_by_deriv [where f' = "\<lambda>x. x ^ (2 * n) / (1 + x\<^sup>2)"])
  fix x :: real
  from one_plus_square [of x] have "- 1 * x\<^sup>2 \<noteq> 1" by linarith
  from DERIV_cmult [OF DERIV_diff [OF DERIV_arctan odd_sum_deriv [OF this, of n]], of "(- 1) ^ n"]
  show "DERIV (\<lambda>x. (- 1) ^ n * (arctan x - odd_sum (- 1) x 1 n)) x :> x ^ (2 * n) / (1 + x\<^sup>2)"
    by (simp add: inverse_eq_divide diff_divide_distrib)
qed (simp_all add: odd_sum_zero)

lemma ln_remainder:
  fixes n :: nat
  defines "R \<equiv> \<lambda>x. ln (1 + x) - ln (1 - x) - 2 * odd_sum 1 x 1 n"
  assumes t: "0 \<le> t" "t < 1"
  shows "0 \<le> R t" and "R t \<le> 2 / (1 - t\<^sup>2) * t ^ Suc (2 * n) / real (Suc (2 * n))"
proof -
  have square: "x\<^sup>2 < 1" if "0 \<le> x" "x \<le> t" for x
    using that t by (simp add: abs_square_less_1)
  have R: "DERIV R x :> 2 / (1 - x\<^sup>2) * x ^ (2 * n)" if "0 \<le> x" "x \<le> t" for x
  proof -
    from that t have "DERIV (\<lambda>x. ln (1 + x) - ln (1 - x)) x :> 1 / (1 + x) + 1 / (1 - x)"
      by (auto intro!: derivative_eq_intros)
    also from that t square [OF that] have "1 / (1 + x) + 1 / (1 - x) = 2 / (1 - x\<^sup>2)"
      by (simp add: divide_simps) (simp add: algebra_simps power2_eq_square)
    finally have "DERIV R x :> 2 / (1 - x\<^sup>2) - 2 * ((1 - 1 ^ n * x ^ (2 * n)) / (1 - 1 * x\<^sup>2))"
      unfolding R_def using square [OF that] by (intro DERIV_diff [of "\<lambda>x. _ x - _ x"] DERIV_cmult odd_sum_deriv) simp_all
    then show ?thesis by (simp add: diff_divide_distrib)
  qed
  have "R 0 = 0" by (simp add: R_def odd_sum_zero)
  with square show "0 \<le> R t" by (intro nonneg_by_deriv [OF t(1) R]) (simp_all add: less_imp_le)
  have "2 / (1 - x\<^sup>2) * x ^ (2 * n) \<le> 2 / (1 - t\<^sup>2) * x ^ (2 * n)" if "0 \<le> x" "x \<le> t" for x
    using that square [OF that] square [OF t(1)]
    by (intro mult_right_mono divide_left_mono) (simp_all add: power_mono)
  with \<open>R 0 = 0\<close> have "0 \<le> 2 / (1 - t\<^sup>2) * t ^ Suc (2 * n) / real (Suc (2 * n)) - R t"
    by (intro nonneg_by_deriv [OF t(1) DERIV_diff [OF odd_term_deriv R]]) simp_all
  then show "R t \<le> 2 / (1 - t\<^sup>2) * t ^ Suc (2 * n) / real (Suc (2 * n))" by simp
qed

lemma ln_bounds:
  fixes a b p q :: real and m :: nat
  defines "D \<equiv> q ^ Suc (2 * m) * (ln a - ln b) - 2 * odd_sum 1 p q (Suc m)"
  assumes "0 < b" "b \<le> a" "0 < q" "p * (a + b) = q * (a - b)"
  shows "2 * odd_sum 1 p q (Suc m) \<le> q ^ Suc (2 * m) * (ln a - ln b) \<and>
    (2 * real m + 3) * (q * q - p * p) * D \<le> 2 * p ^ Suc (2 * Suc m)"
proof -
  define t where "t = (a - b) / (a + b)"
  define R where "R = ln (1 + t) - ln (1 - t) - 2 * odd_sum 1 t 1 (Suc m)"
  from assms(2-5) have t: "0 \<le> t" "t < 1" and p: "p = t * q" and "b * (1 + t) = a * (1 - t)"
    by (simp_all add: t_def field_simps)
  with assms(2,3) have "a / b = (1 + t) / (1 - t)" by (simp add: field_simps)
  then have "ln (a / b) = ln ((1 + t) / (1 - t))" by (simp only:)
  with t assms(2,3) have "ln a - ln b = ln (1 + t) - ln (1 - t)" by (simp add: ln_div)
  then have D: "D = q ^ Suc (2 * m) * R"
    unfolding D_def R_def p odd_sum_scale by (simp only:) (simp add: algebra_simps del: odd_sum.simps)
  from t have "t\<^sup>2 < 1" by (simp add: abs_square_less_1)
  with ln_remainder(2) [OF t, of "Suc m", folded R_def]
  have "(2 * real m + 3) * (1 - t\<^sup>2) * R \<le> 2 * t ^ Suc (2 * Suc m)"
    by (simp add: pos_le_divide_eq ac_simps)
  from mult_left_mono [OF this, of "q ^ Suc (2 * Suc m)"] \<open>0 < q\<close>
  have "(2 * real m + 3) * (q * q - p * p) * D \<le> 2 * p ^ Suc (2 * Suc m)"
    by (simp add: D p algebra_simps power2_eq_square)
  moreover from ln_remainder(1) [OF t, of "Suc m", folded R_def] \<open>0 < q\<close> have "0 \<le> D" by (simp add: D)
  ultimately show ?thesis unfolding D_def by simp
qed

lemma ln_of_product: "0 < b \<Longrightarrow> 0 < c \<Longrightarrow> ln (b ^ k * c) = real k * ln b + ln c"
  by (simp add: ln_mult ln_realpow)

lemma arctan_range: "- pi < 2 * arctan a" "2 * arctan a < pi"
  using arctan_bounded [of a] by simp_all

lemma cos_arctan_pos: "0 < cos (arctan a)"
  by (intro cos_gt_zero_pi arctan_lbound arctan_ubound)

lemma sin_arctan_eq: "sin (arctan a) = a * cos (arctan a)"
  by (simp add: sin_arctan cos_arctan)

lemma arctan_of_ratio:
  assumes "- pi < 2 * b" "2 * b < pi" "sin b = a * cos b"
  shows "arctan a = b"
  using assms cos_gt_zero_pi [of b] by (intro arctan_unique) (simp_all add: tan_def)

lemma arctan_difference:
  assumes "0 < 1 + a * b" "c * (1 + a * b) = a - b"
  shows "arctan a = arctan b + arctan c"
proof -
  define d where "d = arctan a - arctan b"
  have cos: "cos d = (1 + a * b) * (cos (arctan a) * cos (arctan b))"
    and sin: "sin d = (a - b) * (cos (arctan a) * cos (arctan b))"
    by (simp_all add: d_def cos_diff sin_diff sin_arctan_eq algebra_simps)
  have "\<bar>d\<bar> < pi / 2"
  proof (rule ccontr)
    assume "\<not> ?thesis"
    with arctan_bounded [of a] arctan_bounded [of b] have "cos \<bar>d\<bar> \<le> cos (pi / 2)"
      by (intro cos_monotone_0_pi_le) (auto simp: d_def)
    moreover from assms(1) have "0 < cos d" by (simp add: cos cos_arctan_pos)
    ultimately show False by simp
  qed
  moreover have "sin d = c * cos d" by (simp add: sin cos flip: assms(2))
  ultimately have "arctan c = d" by (intro arctan_of_ratio) auto
  then show ?thesis by (simp add: d_def)
qed

lemma arctan_bounds:
  assumes "0 < 1 + a * b" "b \<le> a" "0 < q" "p * (1 + a * b) = q * (a - b)"
  defines "D \<equiv> \<lambda>n. q ^ Suc (2 * n) * (arctan a - arctan b) - odd_sum (- 1) p q (Suc n)"
  shows "(- 1) ^ m * D m \<le> 0" and "0 \<le> (- 1) ^ m * D (Suc m)"
proof -
  define t where "t = (a - b) / (1 + a * b)"
  from assms(1-4) have "0 \<le> t" and p: "p = t * q" and a: "arctan a = arctan b + arctan t"
    by (simp_all add: t_def eq_divide_eq ac_simps arctan_difference [of a b "(a - b) / (1 + a * b)"])
  have "(- 1) ^ n * D n \<le> 0" for n
    using mult_nonneg_nonneg [OF _ arctan_alternates [OF \<open>0 \<le> t\<close>], of "q ^ Suc (2 * n)" "Suc n"] \<open>0 < q\<close>
    unfolding D_def p a odd_sum_scale by (simp add: algebra_simps del: odd_sum.simps)
  from this [of m] this [of "Suc m"] show "(- 1) ^ m * D m \<le> 0" "0 \<le> (- 1) ^ m * D (Suc m)" by simp_all
qed

lemma pi_bounds:
  "16 * odd_sum (- 1) (1 / 5) 1 (2 * m) - 4 * odd_sum (- 1) (1 / 239) 1 (Suc (2 * m)) \<le> pi"
  "pi \<le> 16 * odd_sum (- 1) (1 / 5) 1 (Suc (2 * m)) - 4 * odd_sum (- 1) (1 / 239) 1 (2 * m)"
  using machin arctan_alternates [of "1 / 5" "2 * m"] arctan_alternates [of "1 / 5" "Suc (2 * m)"]
    arctan_alternates [of "1 / 239" "2 * m"] arctan_alternates [of "1 / 239" "Suc (2 * m)"]
  by (simp_all del: odd_sum.simps)

lemma arctan_reciprocal:
  assumes "0 < a" "a * b = 1"
  shows "2 * arctan a + 2 * arctan b = pi"
proof -
  from assms have "b = 1 / a" by (simp add: field_simps)
  with assms(1) arctan_inverse [of a] show ?thesis by simp
qed

lemma arcsin_by_arctan:
  assumes "b * b \<le> 1" "a * (1 + b * b) = 2 * b"
  shows "arcsin a = 2 * arctan b"
proof -
  from assms(2) one_plus_square [of b] have "a = sin (2 * arctan b)"
    by (simp add: sin_tan_half tan_arctan eq_divide_eq power2_eq_square)
  moreover from assms(1) have "\<bar>b\<bar> \<le> 1" by (simp add: abs_square_le_1 flip: power2_eq_square)
  then have "arctan (- 1) \<le> arctan b" "arctan b \<le> arctan 1" by (simp_all only: arctan_le_iff)
  ultimately show ?thesis by (simp add: arcsin_sin arctan_minus arctan_one)
qed

lemma arccos_by_arcsin:
  assumes "a * a \<le> 1"
  shows "2 * arccos a + 2 * arcsin a = pi"
proof -
  from assms have "\<bar>a\<bar> \<le> 1" by (simp add: abs_square_le_1 flip: power2_eq_square)
  then show ?thesis by (simp add: arccos_arcsin_eq abs_le_iff)
qed


subsection \<open>The logarithm outside its domain\<close>

text \<open>
  Up to Isabelle2024, \<open>ln\<close> is unspecified at 0 and below. Later, \<open>ln 0 = 0\<close> and \<open>ln (- a) = ln a\<close>.
  \<open>ln_is_even\<close> is defined as \<open>True\<close> or \<open>False\<close> to match, and guards the laws that need it.
\<close>

local_setup \<open>fn lthy =>
  let
    val even = \<^prop>\<open>ln (0 :: real) = 0 \<and> (\<forall>a :: real. ln (- a) = ln a)\<close>;
    fun tac {context, prems = _} = Local_Defs.unfold_tac context @{thms ln_real_def} THEN simp_tac context 1;
    val flag = if can (Goal.prove lthy [] [] even) tac then \<^term>\<open>True\<close> else \<^term>\<open>False\<close>;
  in
    #2 (Local_Theory.define
      ((\<^binding>\<open>ln_is_even\<close>, NoSyn), ((\<^binding>\<open>ln_is_even_def\<close>, @{attributes [code]}), flag)) lthy)
  end
\<close>

lemma even_ln: "ln_is_even \<Longrightarrow> ln (0 :: real) = 0 \<and> ln (- a) = ln (a :: real)"
  by (simp add: ln_is_even_def ln_real_def)

lemma even_powr: "ln_is_even \<Longrightarrow> (- a) powr t = (a :: real) powr t"
  by (simp add: powr_def even_ln)

end
