section \<open>Integer polynomials\<close>

theory Univ_RCF_Poly
  imports Complex_Main
begin

text \<open>
  The checker computes on \<^typ>\<open>integer\<close>, which the code generator maps to ML's integers without
  any change to the set-up that other theories see. Only the existence of a root needs the reals;
  all else holds in any ordered field.
\<close>

definition scalar :: "integer \<Rightarrow> 'a::linordered_field"
  where "scalar k = of_int (int_of_integer k)"

lemma scalar_arith [simp]:
  "scalar 0 = 0"
  "scalar 1 = 1"
  "scalar (numeral n) = numeral n"
  "scalar (- a) = - scalar a"
  "scalar (a + b) = scalar a + scalar b"
  "scalar (a - b) = scalar a - scalar b"
  "scalar (a * b) = scalar a * scalar b"
  by (simp_all add: scalar_def)

lemma scalar_order:
  "a = b \<longleftrightarrow> scalar a = (scalar b :: 'a::linordered_field)"
  "a < b \<longleftrightarrow> scalar a < (scalar b :: 'a)"
  "a \<le> b \<longleftrightarrow> scalar a \<le> (scalar b :: 'a)"
  by (simp_all add: scalar_def integer_eq_iff integer_less_iff integer_less_eq_iff)

abbreviation (input) real_of :: "integer \<Rightarrow> real"
  where "real_of \<equiv> scalar"

lemmas real_of_def = scalar_def [where 'a = real]
lemmas real_of_order = scalar_order [where 'a = real]

lemma gcd_parts:
  fixes d e :: integer
  assumes "0 < d" "0 < e"
  shows "0 < e div gcd d e" and "d div gcd d e * e = e div gcd d e * d"
proof -
  define m n where "m = int_of_integer d" and "n = int_of_integer e"
  from assms have "0 < m" "0 < n" by (simp_all add: m_def n_def integer_less_iff)
  then have "0 < n div gcd m n" by (simp add: pos_imp_zdiv_pos_iff)
  moreover have "m div gcd m n * n = n div gcd m n * m"
    by (simp add: dvd_div_mult mult.commute [of m n])
  ultimately show "0 < e div gcd d e" "d div gcd d e * e = e div gcd d e * d"
    by (simp_all add: integer_less_iff integer_eq_iff gcd_integer.rep_eq flip: m_def n_def)
qed


subsection \<open>Arithmetic\<close>

text \<open>Coefficients come lowest degree first. Zeros may trail.\<close>

type_synonym ipoly = "integer list"

primrec value_at :: "ipoly \<Rightarrow> 'a::linordered_field \<Rightarrow> 'a"
where
  "value_at [] x = 0"
| "value_at (c # p) x = scalar c + x * value_at p x"

fun poly_add :: "ipoly \<Rightarrow> ipoly \<Rightarrow> ipoly"
where
  "poly_add [] q = q"
| "poly_add p [] = p"
| "poly_add (a # p) (b # q) = (a + b) # poly_add p q"

primrec poly_scale :: "integer \<Rightarrow> ipoly \<Rightarrow> ipoly"
where
  "poly_scale c [] = []"
| "poly_scale c (a # p) = c * a # poly_scale c p"

text \<open>A factor 1 or \<open>x\<close> copies nothing, so Horner's form takes linear time.\<close>

primrec poly_mul :: "ipoly \<Rightarrow> ipoly \<Rightarrow> ipoly"
where
  "poly_mul [] q = []"
| "poly_mul (a # p) q =
    (if a = 0 then 0 # poly_mul p q
     else if a = 1 \<and> p = [] then q
     else poly_add (poly_scale a q) (0 # poly_mul p q))"

definition poly_square :: "ipoly \<Rightarrow> ipoly"
  where "poly_square p = poly_mul p p"

primrec poly_power :: "ipoly \<Rightarrow> num \<Rightarrow> ipoly"
where
  "poly_power p Num.One = p"
| "poly_power p (Num.Bit0 n) = poly_square (poly_power p n)"
| "poly_power p (Num.Bit1 n) = poly_mul p (poly_square (poly_power p n))"

primrec trim :: "ipoly \<Rightarrow> ipoly"
where
  "trim [] = []"
| "trim (c # p) = (case trim p of [] \<Rightarrow> if c = 0 then [] else [c] | d # q \<Rightarrow> c # d # q)"

lemma value_add [simp]: "value_at (poly_add p q) x = value_at p x + value_at q x"
  by (induction p q rule: poly_add.induct) (simp_all add: algebra_simps)

lemma value_scale [simp]: "value_at (poly_scale c p) x = scalar c * value_at p x"
  by (induction p) (simp_all add: algebra_simps)

lemma value_mul [simp]: "value_at (poly_mul p q) x = value_at p x * value_at q x"
  by (induction p) (simp_all add: algebra_simps)

lemma value_power [simp]: "value_at (poly_power p n) x = value_at p x ^ numeral n"
  by (induction n)
    (simp_all only: poly_power.simps poly_square_def value_mul numeral.simps power_add
      power_one_right ac_simps)

lemma value_trim [simp]: "value_at (trim p) x = value_at p x"
  by (induction p) (auto split: list.split)

lemma isCont_value: "isCont (value_at p) (x :: real)"
proof (induction p)
  case Nil
  have "value_at [] = (\<lambda>x::real. 0)" by auto
  then show ?case by simp
next
  case (Cons c p)
  have "value_at (c # p) = (\<lambda>x::real. scalar c + x * value_at p x)" by auto
  with Cons show ?case by simp
qed


subsection \<open>Ends of intervals\<close>

text \<open>An end \<open>(n, d)\<close> is \<open>n / d\<close>. With \<open>d = 0\<close> it is \<open>-\<infinity>\<close> or \<open>\<infinity>\<close>, by the sign of \<open>n\<close>.\<close>

type_synonym bound = "integer \<times> integer"

definition bound_value :: "bound \<Rightarrow> 'a::linordered_field"
  where "bound_value e = scalar (fst e) / scalar (snd e)"

definition below :: "bound \<Rightarrow> 'a::linordered_field \<Rightarrow> bool"
  where "below e x \<longleftrightarrow> scalar (fst e) \<le> x * scalar (snd e)"

definition above :: "bound \<Rightarrow> 'a::linordered_field \<Rightarrow> bool"
  where "above e x \<longleftrightarrow> x * scalar (snd e) \<le> scalar (fst e)"

lemma below_or_above: "below e x \<or> above e x"
  by (auto simp: below_def above_def)

lemma finite_bound:
  assumes "0 < snd e"
  shows "below e x \<longleftrightarrow> bound_value e \<le> x" and "above e x \<longleftrightarrow> x \<le> bound_value e"
  using assms by (simp_all add: below_def above_def bound_value_def scalar_order [where 'a = 'a] field_simps)

primrec value_at_bound :: "ipoly \<Rightarrow> bound \<Rightarrow> bound"
where
  "value_at_bound [] e = (0, 1)"
| "value_at_bound (c # p) e =
    (case value_at_bound p e of (n, d) \<Rightarrow> (c * snd e * d + fst e * n, snd e * d))"

lemma value_at_bound:
  assumes "0 < snd e"
  shows "0 < snd (value_at_bound p e) \<and>
    bound_value (value_at_bound p e) = (value_at p (bound_value e) :: 'a::linordered_field)"
proof (induction p)
  case Nil
  show ?case by (simp add: bound_value_def)
next
  case (Cons c p)
  obtain n d where nd: "value_at_bound p e = (n, d)" by fastforce
  with Cons have "0 < d" and rest: "value_at p (bound_value e) = (scalar n / scalar d :: 'a)"
    by (simp_all add: bound_value_def)
  with assms have "(0::'a) < scalar d" "(0::'a) < scalar (snd e)" by (simp_all add: scalar_order [where 'a = 'a])
  with assms \<open>0 < d\<close> show ?case
    by (simp add: nd rest) (simp add: bound_value_def field_simps)
qed

end
