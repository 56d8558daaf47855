section \<open>Integer polynomials and the sign test\<close>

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

primrec poly_mul :: "ipoly \<Rightarrow> ipoly \<Rightarrow> ipoly"
where
  "poly_mul [] q = []"
| "poly_mul (a # p) q =
    (if a = 0 then 0 # poly_mul p q else poly_add (poly_scale a q) (0 # poly_mul p q))"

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


subsection \<open>Descartes' rule with no variation\<close>

text \<open>\<open>times_linear a b 0 p\<close> is \<open>(a + b y) p\<close>, with exactly one more coefficient than \<open>p\<close>.\<close>

primrec times_linear :: "integer \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> ipoly \<Rightarrow> ipoly"
where
  "times_linear a b carry [] = [b * carry]"
| "times_linear a b carry (c # p) = (a * c + b * carry) # times_linear a b c p"

text \<open>Horner's scheme for the expansion, beside the power of the denominator that comes next.\<close>

primrec expand :: "bound \<Rightarrow> bound \<Rightarrow> ipoly \<Rightarrow> ipoly \<times> ipoly"
where
  "expand l u [] = ([], [1])"
| "expand l u (c # p) = (case expand l u p of (h, w) \<Rightarrow>
    (poly_add (poly_scale c w) (times_linear (fst l) (fst u) 0 h),
     times_linear (snd l) (snd u) 0 w))"

definition no_variation :: "ipoly \<Rightarrow> bool"
  where "no_variation h \<longleftrightarrow>
    (case h of [] \<Rightarrow> False | c # _ \<Rightarrow> 0 < c \<and> 0 < last h \<and> list_all (\<lambda>c. 0 \<le> c) h)"

text \<open>\<open>check_sign q l u\<close> shows that \<open>q\<close> is positive from \<open>l\<close> to \<open>u\<close>.\<close>

definition check_sign :: "ipoly \<Rightarrow> bound \<Rightarrow> bound \<Rightarrow> bool"
  where "check_sign q l u \<longleftrightarrow> no_variation (fst (expand l u q))"

primrec form :: "ipoly \<Rightarrow> 'a::linordered_field \<Rightarrow> 'a \<Rightarrow> 'a"
where
  "form [] s t = 0"
| "form (c # p) s t = scalar c * s ^ length p + t * form p s t"

lemma length_poly [simp]:
  "length (poly_add p q) = max (length p) (length q)"
  "length (poly_scale c p) = length p"
  "length (times_linear a b c p) = Suc (length p)"
proof -
  show "length (poly_add p q) = max (length p) (length q)"
    by (induction p q rule: poly_add.induct) simp_all
  show "length (poly_scale c p) = length p" by (induction p) simp_all
  show "length (times_linear a b c p) = Suc (length p)" by (induction p arbitrary: c) simp_all
qed

lemma form_add: "length p = length q \<Longrightarrow> form (poly_add p q) s t = form p s t + form q s t"
  by (induction p q rule: list_induct2) (simp_all add: algebra_simps)

lemma form_scale: "form (poly_scale c p) s t = scalar c * form p s t"
  by (induction p) (simp_all add: algebra_simps)

lemma form_times_linear:
  "form (times_linear a b c p) s t =
    (scalar a * s + scalar b * t) * form p s t + scalar b * scalar c * s ^ length p"
  by (induction p arbitrary: c) (simp_all add: algebra_simps)

lemma form_expand:
  fixes l u :: bound and s t :: "'a::linordered_field"
  defines "n \<equiv> scalar (fst l) * s + scalar (fst u) * t"
    and "d \<equiv> scalar (snd l) * s + scalar (snd u) * t"
  shows "expand l u q = (h, w) \<Longrightarrow> length h = length q \<and> length w = Suc (length q) \<and>
    form h s t = form q d n \<and> form w s t = d ^ length q"
proof (induction q arbitrary: h w)
  case Nil
  then show ?case by auto
next
  case (Cons c q)
  obtain h' w' where "expand l u q = (h', w')" by fastforce
  with Cons.IH [OF this] Cons.prems show ?case
    by (auto simp: form_add form_scale form_times_linear simp flip: n_def d_def)
qed

lemma form_value: "form (c # q) d (x * d) = d ^ length q * value_at (c # q) x"
proof (induction q arbitrary: c)
  case Nil
  show ?case by simp
next
  case (Cons c' q)
  show ?case
    unfolding form.simps(2) [of c] Cons.IH by (simp add: algebra_simps)
qed

lemma form_nonneg:
  "list_all (\<lambda>c. 0 \<le> c) h \<Longrightarrow> 0 \<le> s \<Longrightarrow> 0 \<le> t \<Longrightarrow> 0 \<le> form h s t"
  by (induction h) (simp_all add: scalar_order [where 'a = 'a])

lemma form_pos_last:
  assumes "0 \<le> s" "0 < t"
  shows "h \<noteq> [] \<Longrightarrow> list_all (\<lambda>c. 0 \<le> c) h \<Longrightarrow> 0 < last h \<Longrightarrow> 0 < form h s t"
proof (induction h rule: list_nonempty_induct)
  case (single c)
  then show ?case by (simp add: scalar_order [where 'a = 'a])
next
  case (cons c h)
  with assms have "0 < t * form h s t" and "0 \<le> scalar c * s ^ length h"
    by (simp_all add: scalar_order [where 'a = 'a])
  then show ?case by simp
qed

lemma form_pos:
  assumes "no_variation h" "0 \<le> s" "0 \<le> t" "0 < s \<or> 0 < t"
  shows "0 < form h s t"
proof -
  from assms(1) obtain c h' where h: "h = c # h'" and "0 < c"
    and last: "0 < last h" and all: "list_all (\<lambda>c. 0 \<le> c) h"
    by (cases h) (auto simp: no_variation_def)
  from assms(4) show ?thesis
  proof
    assume "0 < s"
    with \<open>0 < c\<close> have "0 < scalar c * s ^ length h'" by (simp add: scalar_order [where 'a = 'a])
    moreover from all h assms have "0 \<le> t * form h' s t" by (simp add: form_nonneg)
    ultimately show ?thesis by (simp add: h)
  next
    assume "0 < t"
    with \<open>0 \<le> s\<close> show ?thesis using _ all last by (rule form_pos_last) (simp add: h)
  qed
qed

text \<open>A point between two ends is a weighted mediant of them.\<close>

lemma mediant:
  assumes "below l x" "above u x"
  obtains s t where "0 \<le> s" "0 \<le> t" "0 < s \<or> 0 < t"
    "scalar (fst l) * s + scalar (fst u) * t = x * (scalar (snd l) * s + scalar (snd u) * t)"
proof (cases "scalar (fst l) = x * scalar (snd l)")
  case True
  then show ?thesis by (intro that [of 1 0]) simp_all
next
  case False
  with assms show ?thesis
    by (intro that [of "scalar (fst u) - x * scalar (snd u)"
          "x * scalar (snd l) - scalar (fst l)"])
      (auto simp: below_def above_def algebra_simps)
qed

theorem check_sign_sound:
  assumes "check_sign q l u" "0 \<le> snd l" "0 \<le> snd u" "below l x" "above u x"
  shows "0 < value_at q x"
proof -
  obtain s t where st: "0 \<le> s" "0 \<le> t" "0 < s \<or> 0 < t" and x:
    "scalar (fst l) * s + scalar (fst u) * t = x * (scalar (snd l) * s + scalar (snd u) * t)"
    using assms(4,5) by (rule mediant)
  define d where "d = scalar (snd l) * s + scalar (snd u) * t"
  from st assms(2,3) have "0 \<le> d" by (simp add: d_def scalar_order [where 'a = 'a])
  obtain h w where hw: "expand l u q = (h, w)" by fastforce
  with assms(1) st have "0 < form h s t" by (simp add: check_sign_def form_pos)
  with form_expand [OF hw, of s t] have pos: "0 < form q d (x * d)" by (simp add: x d_def)
  then obtain c q' where q: "q = c # q'" by (cases q) auto
  from pos have "0 < d ^ length q' * value_at q x" unfolding q form_value .
  moreover from \<open>0 \<le> d\<close> have "0 \<le> d ^ length q'" by simp
  ultimately show ?thesis by (auto simp only: zero_less_mult_iff)
qed

primrec check_signs :: "ipoly \<Rightarrow> bound \<Rightarrow> bound list \<Rightarrow> bound \<Rightarrow> bool"
where
  "check_signs q l [] u \<longleftrightarrow> check_sign q l u"
| "check_signs q l (m # splits) u \<longleftrightarrow> check_sign q l m \<and> check_signs q m splits u"

lemma check_signs_sound:
  assumes "check_signs q l splits u" "0 \<le> snd l" "below l x"
    and "list_all (\<lambda>m. 0 < snd m) splits" and u: "0 \<le> snd u" "above u x"
  shows "0 < value_at q x"
  using assms(1-4)
proof (induction splits arbitrary: l)
  case Nil
  with u show ?case by (simp add: check_sign_sound)
next
  case (Cons m splits)
  then have "check_sign q l m" "check_signs q m splits u" "0 \<le> snd m" "list_all (\<lambda>m. 0 < snd m) splits"
    by simp_all
  with Cons.prems(2,3) below_or_above [of m x] check_sign_sound Cons.IH show ?case by blast
qed

end
