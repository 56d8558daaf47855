section \<open>The sign test: Descartes' rule with no variation\<close>

theory Univ_RCF_Descartes
  imports Univ_RCF_Poly
begin

subsection \<open>Any interval\<close>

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

lemma value_pos:
  assumes pos: "0 < form q d (x * d)" and "0 \<le> d"
  shows "0 < value_at q x"
proof -
  from pos obtain c q' where q: "q = c # q'" by (cases q) auto
  from pos have "0 < d ^ length q' * value_at q x" unfolding q form_value .
  moreover from \<open>0 \<le> d\<close> have "0 \<le> d ^ length q'" by simp
  ultimately show ?thesis by (auto simp only: zero_less_mult_iff)
qed

lemma expansion_sound:
  assumes "no_variation (fst (expand l u q))" "0 \<le> snd l" "0 \<le> snd u" "below l x" "above u x"
  shows "0 < value_at q x"
proof -
  obtain s t where st: "0 \<le> s" "0 \<le> t" "0 < s \<or> 0 < t" and x:
    "scalar (fst l) * s + scalar (fst u) * t = x * (scalar (snd l) * s + scalar (snd u) * t)"
    using assms(4,5) by (rule mediant)
  define d where "d = scalar (snd l) * s + scalar (snd u) * t"
  from st assms(2,3) have "0 \<le> d" by (simp add: d_def scalar_order [where 'a = 'a])
  obtain h w where hw: "expand l u q = (h, w)" by fastforce
  with assms(1) st have "0 < form h s t" by (simp add: form_pos)
  with form_expand [OF hw, of s t] have "0 < form q d (x * d)" by (simp add: x d_def)
  then show ?thesis using \<open>0 \<le> d\<close> by (rule value_pos)
qed


subsection \<open>An end at 0 or at infinity\<close>

text \<open>
  The coefficients of the expansion are then, up to positive factors and their order, those of one
  Taylor shift, which takes only additions. So the verdict is the same, in far fewer steps.
\<close>

primrec times_powers :: "integer \<Rightarrow> integer \<Rightarrow> ipoly \<Rightarrow> ipoly"
where
  "times_powers a m [] = []"
| "times_powers a m (c # p) = m * c # times_powers a (m * a) p"

text \<open>A positive multiple of \<open>q (e y)\<close>.\<close>

definition stretch :: "bound \<Rightarrow> ipoly \<Rightarrow> ipoly"
  where "stretch e q = rev (times_powers (snd e) 1 (rev (times_powers (fst e) 1 q)))"

primrec add_neighbours :: "integer \<Rightarrow> ipoly \<Rightarrow> ipoly"
where
  "add_neighbours carry [] = [carry]"
| "add_neighbours carry (c # p) = (carry + c) # add_neighbours c p"

primrec shift :: "ipoly \<Rightarrow> ipoly"
where
  "shift [] = []"
| "shift (c # p) = add_neighbours c (shift p)"

lemma form_rev: "form (rev p) s t = form p t s"
proof -
  have "form (p @ [c]) s t = s * form p s t + scalar c * t ^ length p" for p c
    by (induction p) (simp_all add: algebra_simps)
  then show ?thesis by (induction p) simp_all
qed

lemma form_times_powers: "form (times_powers a m p) s t = scalar m * form p s (scalar a * t)"
proof -
  have "length (times_powers a m p) = length p" for m p by (induction p arbitrary: m) simp_all
  then show ?thesis by (induction p arbitrary: m) (simp_all add: algebra_simps)
qed

lemma form_stretch: "form (stretch e q) s t = form q (scalar (snd e) * s) (scalar (fst e) * t)"
  by (simp add: stretch_def form_rev form_times_powers)

lemma form_shift: "form (shift p) s t = form p s (s + t)"
proof -
  have longer: "length (add_neighbours c h) = Suc (length h)" for c h by (induction h arbitrary: c) simp_all
  then have "form (add_neighbours c h) s t = scalar c * s ^ length h + (s + t) * form h s t" for c h
    by (induction h arbitrary: c) (simp_all add: algebra_simps)
  moreover have "length (shift p) = length p" for p by (induction p) (simp_all add: longer)
  ultimately show ?thesis by (induction p) simp_all
qed

text \<open>
  Up to positive factors, each coefficient of the shift is a weighted mean of the partial sums of the
  polynomial's own coefficients. Where those have no variation, linear time gives the same verdict.
\<close>

primrec partial_sums :: "integer \<Rightarrow> ipoly \<Rightarrow> ipoly"
where
  "partial_sums a [] = []"
| "partial_sums a (c # p) = (let b = a + c in b # partial_sums b p)"

definition check_unit :: "ipoly \<Rightarrow> bool"
  where "check_unit p \<longleftrightarrow> no_variation (partial_sums 0 p) \<or> no_variation (shift (rev p))"

lemma form_partial_sums:
  assumes "0 \<le> t" "t \<le> s"
  shows "list_all (\<lambda>c. 0 \<le> c) (partial_sums a (c # p)) \<Longrightarrow>
    scalar (last (partial_sums a (c # p))) * t ^ length p \<le> scalar a * s ^ length p + form (c # p) s t"
proof (induction p arbitrary: a c)
  case (Cons c' p)
  from Cons.prems have "(0 :: 'a) \<le> scalar (a + c)" and rest: "list_all (\<lambda>c. 0 \<le> c) (partial_sums (a + c) (c' # p))"
    by (simp_all add: Let_def scalar_order [where 'a = 'a])
  with assms have "t * (scalar (a + c) * s ^ length p) \<le> s * (scalar (a + c) * s ^ length p)"
    by (intro mult_right_mono) simp_all
  with mult_left_mono [OF Cons.IH [OF rest] assms(1)] show ?case
    by (simp add: Let_def algebra_simps last_ConsR del: last.simps)
qed simp

lemma check_unit_sound:
  assumes "check_unit q" "0 \<le> t" "t \<le> s" "0 < s"
  shows "0 < form q s t"
proof (cases "no_variation (partial_sums 0 q)")
  case True
  then obtain c p where q: "q = c # p" by (cases q) (auto simp: no_variation_def)
  with True have "0 < c" and last: "0 < last (partial_sums 0 q)" and all: "list_all (\<lambda>c. 0 \<le> c) (partial_sums 0 q)"
    by (simp_all add: no_variation_def Let_def del: last.simps)
  show ?thesis
  proof (cases "t = 0")
    case True
    with \<open>0 < c\<close> assms(4) show ?thesis by (simp add: q scalar_order [where 'a = 'a])
  next
    case False
    with last assms(2) have "0 < scalar (last (partial_sums 0 q)) * t ^ length p"
      by (simp add: scalar_order [where 'a = 'a])
    with form_partial_sums [OF assms(2,3), of 0 c p, folded q, OF all] show ?thesis by simp
  qed
next
  case False
  with assms have "0 < form (shift (rev q)) t (s - t)" by (intro form_pos) (auto simp: check_unit_def)
  then show ?thesis by (simp add: form_shift form_rev)
qed

text \<open>From 0 to \<open>e\<close>, and from \<open>e\<close> away from 0.\<close>

definition check_within :: "ipoly \<Rightarrow> bound \<Rightarrow> bool"
  where "check_within q e \<longleftrightarrow>
    (if snd e = 0 then no_variation (times_powers (fst e) 1 q) else check_unit (stretch e q))"

definition check_beyond :: "ipoly \<Rightarrow> bound \<Rightarrow> bool"
  where "check_beyond q e \<longleftrightarrow> check_unit (rev (stretch e q))"

lemma check_within_sound:
  assumes "check_within q e" "0 \<le> snd e" "x = scalar (fst e) * r" "0 \<le> r" "r * scalar (snd e) \<le> 1"
  shows "0 < value_at q x"
proof (cases "snd e = 0")
  case True
  with assms(1,4) have "0 < form (times_powers (fst e) 1 q) 1 r" by (simp add: check_within_def form_pos)
  with assms(3) show ?thesis by (intro value_pos [of q 1]) (simp_all add: form_times_powers)
next
  case False
  define d :: 'a where "d = scalar (snd e)"
  from assms(2) have "0 \<le> d" by (simp add: d_def scalar_order [where 'a = 'a])
  with False assms(1,4,5) have "0 < form (stretch e q) 1 (r * d)"
    by (intro check_unit_sound) (simp_all add: check_within_def flip: d_def)
  then have "0 < form q d (x * d)" by (simp add: form_stretch assms(3) d_def mult.assoc)
  then show ?thesis using \<open>0 \<le> d\<close> by (rule value_pos)
qed

lemma check_beyond_sound:
  assumes "check_beyond q e" "0 \<le> snd e" "x = scalar (fst e) * r" "1 \<le> r * scalar (snd e)"
  shows "0 < value_at q x"
proof (rule value_pos)
  from assms(1,4) have "0 < form (rev (stretch e q)) (r * scalar (snd e)) 1"
    by (simp add: check_beyond_def check_unit_sound)
  then show "0 < form q (scalar (snd e)) (x * scalar (snd e))"
    by (simp add: form_rev form_stretch assms(3) mult.assoc)
  from assms(2) show "(0 :: 'a) \<le> scalar (snd e)" by (simp add: scalar_order [where 'a = 'a])
qed


subsection \<open>The test\<close>

text \<open>\<open>check_sign q l u\<close> shows that \<open>q\<close> is positive from \<open>l\<close> to \<open>u\<close>.\<close>

definition check_sign :: "ipoly \<Rightarrow> bound \<Rightarrow> bound \<Rightarrow> bool"
  where "check_sign q l u \<longleftrightarrow>
    (if fst l = 0 \<and> 0 < snd l \<and> 0 < fst u then check_within q u
     else if fst u = 0 \<and> 0 < snd u \<and> fst l < 0 then check_within q l
     else if snd u = 0 \<and> 0 < fst l then check_beyond q l
     else if snd l = 0 \<and> fst u < 0 then check_beyond q u
     else no_variation (fst (expand l u q)))"

theorem check_sign_sound:
  assumes "check_sign q l u" "0 \<le> snd l" "0 \<le> snd u" "below l x" "above u x"
  shows "0 < value_at q x"
proof -
  note order = scalar_order [where 'a = 'a]
  from assms(1) consider
      "fst l = 0" "0 < snd l" "0 < fst u" "check_within q u" | "fst u = 0" "0 < snd u" "fst l < 0" "check_within q l"
    | "0 < fst l" "check_beyond q l" | "fst u < 0" "check_beyond q u" | "no_variation (fst (expand l u q))"
    unfolding check_sign_def by argo
  then show ?thesis
  proof cases
    case 1
    with assms(3-5) show ?thesis
      by (intro check_within_sound [of q u x "x / scalar (fst u)"])
        (simp_all add: below_def above_def order zero_le_mult_iff)
  next
    case 2
    with assms(2,4,5) show ?thesis
      by (intro check_within_sound [of q l x "x / scalar (fst l)"])
        (simp_all add: below_def above_def order mult_le_0_iff zero_le_divide_iff)
  next
    case 3
    with assms(2,4) show ?thesis
      by (intro check_beyond_sound [of q l x "x / scalar (fst l)"]) (simp_all add: below_def order)
  next
    case 4
    with assms(3,5) show ?thesis
      by (intro check_beyond_sound [of q u x "x / scalar (fst u)"]) (simp_all add: above_def order)
  next
    case 5
    then show ?thesis using assms(2-5) by (rule expansion_sound)
  qed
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
