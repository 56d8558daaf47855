section \<open>Formulas and their evaluation on all regions at once\<close>

theory Univ_RCF_Formula
  imports Univ_RCF_Signs
begin

datatype (plugins only: code)
  expr = Var | Lit integer | Neg expr | Add expr expr | Mul expr expr
    | Pow expr num | Pow_Zero expr | Inv expr
    | Modulus expr | Larger expr expr | Smaller expr expr | Cond formula expr expr
and
  formula = Known bool | Less expr expr | Less_Eq expr expr | Equal expr expr
    | Negation formula | And formula formula | Or formula formula | Iff formula formula

primrec meaning :: "expr \<Rightarrow> 'a::linordered_field \<Rightarrow> 'a" and is_true :: "formula \<Rightarrow> 'a::linordered_field \<Rightarrow> bool"
where
  "meaning Var x = x"
| "meaning (Lit c) x = scalar c"
| "meaning (Neg a) x = - meaning a x"
| "meaning (Add a b) x = meaning a x + meaning b x"
| "meaning (Mul a b) x = meaning a x * meaning b x"
| "meaning (Pow a n) x = meaning a x ^ numeral n"
| "meaning (Pow_Zero a) x = 1"
| "meaning (Inv a) x = inverse (meaning a x)"
| "meaning (Modulus a) x = \<bar>meaning a x\<bar>"
| "meaning (Larger a b) x = max (meaning a x) (meaning b x)"
| "meaning (Smaller a b) x = min (meaning a x) (meaning b x)"
| "meaning (Cond F a b) x = (if is_true F x then meaning a x else meaning b x)"
| "is_true (Known v) x \<longleftrightarrow> v"
| "is_true (Less a b) x \<longleftrightarrow> meaning a x < meaning b x"
| "is_true (Less_Eq a b) x \<longleftrightarrow> meaning a x \<le> meaning b x"
| "is_true (Equal a b) x \<longleftrightarrow> meaning a x = meaning b x"
| "is_true (Negation F) x \<longleftrightarrow> \<not> is_true F x"
| "is_true (And F G) x \<longleftrightarrow> is_true F x \<and> is_true G x"
| "is_true (Or F G) x \<longleftrightarrow> is_true F x \<or> is_true G x"
| "is_true (Iff F G) x \<longleftrightarrow> (is_true F x \<longleftrightarrow> is_true G x)"


subsection \<open>Quotients of polynomials\<close>

type_synonym ratio = "ipoly \<times> ipoly"

fun represents :: "'a::linordered_field \<Rightarrow> 'a \<Rightarrow> ratio \<Rightarrow> bool"
  where "represents x v (p, q) \<longleftrightarrow> 0 < value_at q x \<and> value_at p x = v * value_at q x"

fun ratio_neg :: "ratio \<Rightarrow> ratio"
  where "ratio_neg (p, q) = (poly_scale (- 1) p, q)"

fun ratio_mul :: "ratio \<Rightarrow> ratio \<Rightarrow> ratio"
  where "ratio_mul (p, q) (p', q') = (poly_mul p p', poly_mul q q')"

fun ratio_power :: "num \<Rightarrow> ratio \<Rightarrow> ratio"
  where "ratio_power n (p, q) = (poly_power p n, poly_power q n)"

text \<open>Constant denominators meet in their least common multiple, or a long sum would swell.\<close>

fun cofactors :: "ipoly \<Rightarrow> ipoly \<Rightarrow> ipoly \<times> ipoly"
where
  "cofactors [a] [b] = (let g = gcd a b in ([b div g], [a div g]))"
| "cofactors q q' = (q', q)"

fun ratio_add :: "ratio \<Rightarrow> ratio \<Rightarrow> ratio"
  where "ratio_add (p, q) (p', q') = (case cofactors q q' of (u, u') \<Rightarrow>
    (poly_add (poly_mul u p) (poly_mul u' p'), poly_mul u q))"

definition ratio_diff :: "ratio \<Rightarrow> ratio \<Rightarrow> ratio"
  where "ratio_diff f g = ratio_add f (ratio_neg g)"

lemma cofactors:
  assumes "cofactors q q' = (u, u')" "0 < value_at q x" "0 < value_at q' x"
  shows "0 < value_at u x \<and> value_at u' x * value_at q' x = value_at u x * value_at q x"
  using assms
proof (induction q q' rule: cofactors.induct)
  case (1 a b)
  then have "0 < a" "0 < b" by (simp_all add: scalar_order [where 'a = 'a])
  from gcd_parts [OF this] "1.prems"(1) show ?case by (auto simp: Let_def scalar_order [where 'a = 'a])
qed auto

lemma represents_neg: "represents x v f \<Longrightarrow> represents x (- v) (ratio_neg f)"
  by (cases f) simp

lemma represents_mul:
  "represents x v f \<Longrightarrow> represents x w g \<Longrightarrow> represents x (v * w) (ratio_mul f g)"
  by (cases f; cases g) simp

lemma represents_power: "represents x v f \<Longrightarrow> represents x (v ^ numeral n) (ratio_power n f)"
  by (cases f) (simp add: power_mult_distrib)

lemma represents_add:
  assumes "represents x v f" "represents x w g"
  shows "represents x (v + w) (ratio_add f g)"
proof -
  obtain p q p' q' where f: "f = (p, q)" and g: "g = (p', q')" by fastforce
  obtain u u' where u: "cofactors q q' = (u, u')" by fastforce
  from cofactors [OF u, of x] assms have "0 < value_at u x"
    and "w * (value_at u' x * value_at q' x) = w * (value_at u x * value_at q x)"
    by (simp_all add: f g)
  with assms show ?thesis by (auto simp: f g u algebra_simps)
qed

lemma represents_diff:
  "represents x v f \<Longrightarrow> represents x w g \<Longrightarrow> represents x (v - w) (ratio_diff f g)"
  using represents_add [OF _ represents_neg] by (simp add: ratio_diff_def)

lemma lookup_numerator:
  assumes "table_holds T i x" "represents x v f"
  shows "describes (lookup T (fst f)) i v"
  using lookup_sound [OF assms(1), of "fst f"] assms(2)
  by (cases f) (simp add: mult.commute [of v] describes_multiple)


subsection \<open>Lists of cases\<close>

type_synonym 'a cases = "(mask \<times> 'a) list"

definition always :: "int \<Rightarrow> ('a \<Rightarrow> bool) \<Rightarrow> 'a cases \<Rightarrow> bool"
  where "always i P cs \<longleftrightarrow> (\<forall>(m, a) \<in> set cs. has m i \<longrightarrow> P a)"

lemma always_simps [simp]:
  "always i P []"
  "always i P ((m, a) # cs) \<longleftrightarrow> (has m i \<longrightarrow> P a) \<and> always i P cs"
  "always i P (cs @ ds) \<longleftrightarrow> always i P cs \<and> always i P ds"
  by (auto simp: always_def)

fun confine :: "mask \<Rightarrow> 'a cases \<Rightarrow> 'a cases"
where
  "confine m [] = []"
| "confine m ((n, a) # cs) =
    (let both = meet m n in if is_void both then confine m cs else (both, a) # confine m cs)"

fun each :: "('a \<Rightarrow> 'b) \<Rightarrow> 'a cases \<Rightarrow> 'b cases"
where
  "each f [] = []"
| "each f ((m, a) # cs) = (m, f a) # each f cs"

fun refine :: "('a \<Rightarrow> 'b cases) \<Rightarrow> 'a cases \<Rightarrow> 'b cases"
where
  "refine f [] = []"
| "refine f ((m, a) # cs) = confine m (f a) @ refine f cs"

fun combine :: "('a \<Rightarrow> 'b \<Rightarrow> 'c) \<Rightarrow> 'a cases \<Rightarrow> 'b cases \<Rightarrow> 'c cases"
where
  "combine f [] ds = []"
| "combine f ((m, a) # cs) ds = each (f a) (confine m ds) @ combine f cs ds"

lemma always_confine [simp]: "always i P (confine m cs) \<longleftrightarrow> (has m i \<longrightarrow> always i P cs)"
  by (induction m cs rule: confine.induct) (auto simp: Let_def dest: is_void_has [of _ i])

lemma always_each: "always i P cs \<Longrightarrow> (\<And>a. P a \<Longrightarrow> Q (f a)) \<Longrightarrow> always i Q (each f cs)"
  by (induction cs) auto

lemma always_refine:
  "always i P cs \<Longrightarrow> (\<And>a. P a \<Longrightarrow> always i Q (f a)) \<Longrightarrow> always i Q (refine f cs)"
  by (induction cs) auto

lemma always_combine:
  assumes "always i P cs" "always i Q ds" "\<And>a b. P a \<Longrightarrow> Q b \<Longrightarrow> R (f a b)"
  shows "always i R (combine f cs ds)"
  using assms(1)
proof (induction cs)
  case (Cons c cs)
  obtain m a where c: "c = (m, a)" by fastforce
  with Cons.prems assms(2) have "always i (\<lambda>b. P a \<and> Q b) (confine m ds)" by auto
  then have "always i R (each (f a) (confine m ds))" by (rule always_each) (simp add: assms(3))
  with Cons c show ?case by simp
qed simp


subsection \<open>Pieces and truth\<close>

fun inverse_cases :: "table \<Rightarrow> ratio \<Rightarrow> ratio cases"
  where "inverse_cases T (p, q) = (let s = lookup T p; p' = trim p in
    [(meet (ge s) (ne s), (q, p')),
     (meet (le s) (ne s), (poly_scale (- 1) q, poly_scale (- 1) p')),
     (zero s, ([], [1]))])"

definition choice :: "signs \<Rightarrow> 'a \<Rightarrow> 'a \<Rightarrow> 'a cases"
  where "choice s a b = [(ge s, a), (meet (le s) (complement (ge s)), b)]"

definition modulus_cases :: "table \<Rightarrow> ratio \<Rightarrow> ratio cases"
  where "modulus_cases T f = choice (lookup T (fst f)) f (ratio_neg f)"

fun larger_cases :: "table \<Rightarrow> ratio \<times> ratio \<Rightarrow> ratio cases"
  where "larger_cases T (f, g) = choice (lookup T (fst (ratio_diff f g))) f g"

fun smaller_cases :: "table \<Rightarrow> ratio \<times> ratio \<Rightarrow> ratio cases"
  where "smaller_cases T (f, g) = choice (flip (lookup T (fst (ratio_diff f g)))) f g"

fun signs_of :: "table \<Rightarrow> ratio cases \<Rightarrow> signs"
where
  "signs_of T [] = unknown"
| "signs_of T ((m, f) # cs) = merge (only_on m (lookup T (fst f))) (signs_of T cs)"

definition compare :: "table \<Rightarrow> ratio cases \<Rightarrow> ratio cases \<Rightarrow> signs"
  where "compare T cs ds = signs_of T (combine ratio_diff cs ds)"

text \<open>
  \<open>X\<close> stands for the variable. \<open>truth\<close> gives the regions where a formula is known to hold, and
  those where it is known to fail.
\<close>

primrec pieces :: "table \<Rightarrow> ratio \<Rightarrow> expr \<Rightarrow> ratio cases"
  and truth :: "table \<Rightarrow> ratio \<Rightarrow> formula \<Rightarrow> mask \<times> mask"
where
  "pieces T X Var = [(full, X)]"
| "pieces T X (Lit c) = [(full, ([c], [1]))]"
| "pieces T X (Neg a) = each ratio_neg (pieces T X a)"
| "pieces T X (Add a b) = combine ratio_add (pieces T X a) (pieces T X b)"
| "pieces T X (Mul a b) = combine ratio_mul (pieces T X a) (pieces T X b)"
| "pieces T X (Pow a n) = each (ratio_power n) (pieces T X a)"
| "pieces T X (Pow_Zero a) = each (\<lambda>_. ([1], [1])) (pieces T X a)"
| "pieces T X (Inv a) = refine (inverse_cases T) (pieces T X a)"
| "pieces T X (Modulus a) = refine (modulus_cases T) (pieces T X a)"
| "pieces T X (Larger a b) = refine (larger_cases T) (combine Pair (pieces T X a) (pieces T X b))"
| "pieces T X (Smaller a b) = refine (smaller_cases T) (combine Pair (pieces T X a) (pieces T X b))"
| "pieces T X (Cond F a b) =
    (case truth T X F of (t, f) \<Rightarrow> confine t (pieces T X a) @ confine f (pieces T X b))"
| "truth T X (Known v) = (Rest v, Rest (\<not> v))"
| "truth T X (Less a b) =
    (let s = compare T (pieces T X a) (pieces T X b) in (meet (le s) (ne s), ge s))"
| "truth T X (Less_Eq a b) =
    (let s = compare T (pieces T X a) (pieces T X b) in (le s, meet (ge s) (ne s)))"
| "truth T X (Equal a b) = (let s = compare T (pieces T X a) (pieces T X b) in (zero s, ne s))"
| "truth T X (Negation F) = (case truth T X F of (t, f) \<Rightarrow> (f, t))"
| "truth T X (And F G) = (case truth T X F of (t, f) \<Rightarrow> case truth T X G of (t', f') \<Rightarrow>
    (meet t t', join f f'))"
| "truth T X (Or F G) = (case truth T X F of (t, f) \<Rightarrow> case truth T X G of (t', f') \<Rightarrow>
    (join t t', meet f f'))"
| "truth T X (Iff F G) = (case truth T X F of (t, f) \<Rightarrow> case truth T X G of (t', f') \<Rightarrow>
    (join (meet t t') (meet f f'), join (meet t f') (meet f t')))"

fun decides :: "mask \<times> mask \<Rightarrow> int \<Rightarrow> bool \<Rightarrow> bool"
  where "decides (t, f) i v \<longleftrightarrow> (has t i \<longrightarrow> v) \<and> (has f i \<longrightarrow> \<not> v)"

lemma always_choice:
  "describes s i v \<Longrightarrow> (0 \<le> v \<Longrightarrow> P a) \<Longrightarrow> (v \<le> 0 \<Longrightarrow> P b) \<Longrightarrow> always i P (choice s a b)"
  by (simp add: choice_def describes_def)

context
  fixes T i and x :: "'a::linordered_field"
  assumes T: "table_holds T i x"
begin

lemma inverse_cases_sound:
  assumes "represents x v f"
  shows "always i (represents x (inverse v)) (inverse_cases T f)"
  using lookup_numerator [OF T assms] assms
  by (cases f) (auto simp: Let_def describes_def zero_def mult_less_0_iff)

lemma modulus_cases_sound:
  assumes f: "represents x v f"
  shows "always i (represents x \<bar>v\<bar>) (modulus_cases T f)"
  unfolding modulus_cases_def using lookup_numerator [OF T f]
  by (rule always_choice) (simp_all add: f represents_neg)

lemma extremum_cases_sound:
  assumes f: "represents x v f" and g: "represents x w g"
  shows "always i (represents x (max v w)) (larger_cases T (f, g))"
    and "always i (represents x (min v w)) (smaller_cases T (f, g))"
proof -
  note diff = lookup_numerator [OF T represents_diff [OF f g]]
  then show "always i (represents x (max v w)) (larger_cases T (f, g))"
    unfolding larger_cases.simps
    by (rule always_choice) (simp_all add: f g max_absorb1 max_absorb2)
  from diff have "describes (flip (lookup T (fst (ratio_diff f g)))) i (w - v)" by simp
  then show "always i (represents x (min v w)) (smaller_cases T (f, g))"
    unfolding smaller_cases.simps
    by (rule always_choice) (simp_all add: f g min_absorb1 min_absorb2)
qed

lemma compare_sound:
  assumes "always i (represents x v) cs" "always i (represents x w) ds"
  shows "describes (compare T cs ds) i (v - w)"
proof -
  have "describes (signs_of T es) i u" if "always i (represents x u) es" for es u
    using that
  proof (induction es)
    case (Cons e es)
    then show ?case by (cases e rule: prod.exhaust) (simp add: lookup_numerator [OF T])
  qed simp
  moreover from assms have "always i (represents x (v - w)) (combine ratio_diff cs ds)"
    by (rule always_combine) (rule represents_diff)
  ultimately show ?thesis by (simp add: compare_def)
qed

theorem
  assumes X: "represents x x X"
  shows pieces_sound: "always i (represents x (meaning a x)) (pieces T X a)"
    and truth_sound: "decides (truth T X F) i (is_true F x)"
proof (induction a and F)
  case (Neg a)
  then show ?case by simp (erule always_each, rule represents_neg)
next
  case (Add a b)
  then show ?case by simp (erule (1) always_combine, rule represents_add)
next
  case (Mul a b)
  then show ?case by simp (erule (1) always_combine, rule represents_mul)
next
  case (Pow a n)
  then show ?case by simp (erule always_each, rule represents_power)
next
  case (Pow_Zero a)
  then show ?case by simp (erule always_each, simp)
next
  case (Inv a)
  then show ?case by simp (erule always_refine, rule inverse_cases_sound)
next
  case (Modulus a)
  then show ?case by simp (erule always_refine, rule modulus_cases_sound)
next
  case (Larger a b)
  then have "always i (\<lambda>p. represents x (meaning a x) (fst p) \<and> represents x (meaning b x) (snd p))
      (combine Pair (pieces T X a) (pieces T X b))"
    by (rule always_combine) simp
  then show ?case
    unfolding pieces.simps meaning.simps
    by (rule always_refine) (metis extremum_cases_sound(1) prod.collapse)
next
  case (Smaller a b)
  then have "always i (\<lambda>p. represents x (meaning a x) (fst p) \<and> represents x (meaning b x) (snd p))
      (combine Pair (pieces T X a) (pieces T X b))"
    by (rule always_combine) simp
  then show ?case
    unfolding pieces.simps meaning.simps
    by (rule always_refine) (metis extremum_cases_sound(2) prod.collapse)
next
  case (Less a b)
  from compare_sound [OF this] show ?case by (auto simp: describes_def Let_def)
next
  case (Less_Eq a b)
  from compare_sound [OF this] show ?case by (auto simp: describes_def Let_def)
next
  case (Equal a b)
  from compare_sound [OF this] show ?case by (auto simp: describes_def Let_def zero_def)
qed (use X in \<open>auto split: prod.split\<close>)

end

end
