section \<open>The laws are true of the names that they fit\<close>

theory Univ_RCF_Instances
  imports Univ_RCF_Laws Univ_RCF_Names
begin

primrec claims_hold :: "valuation \<Rightarrow> claims \<Rightarrow> bool"
where
  "claims_hold x [] \<longleftrightarrow> True"
| "claims_hold x (c # cs) \<longleftrightarrow> allows (snd c) (rvalue x (fst c)) \<and> claims_hold x cs"

text \<open>A name of a function's value, and its two arguments.\<close>

type_synonym applied = "rpoly \<times> rpoly \<times> rpoly"

fun are_values :: "valuation \<Rightarrow> func list \<Rightarrow> applied list \<Rightarrow> bool"
where
  "are_values x (f # fs) ((y, a, t) # vs) \<longleftrightarrow>
    rvalue x y = func_value f (rvalue x a) (rvalue x t) \<and> are_values x fs vs"
| "are_values x _ _ \<longleftrightarrow> True"

primrec law_holds :: "valuation \<Rightarrow> bool \<Rightarrow> law \<Rightarrow> bool"
  where "law_holds x P (Law name fits body) \<longleftrightarrow>
    (fits \<longrightarrow> P \<longrightarrow> claims_hold x (fst (body ())) \<longrightarrow> claims_hold x (snd (body ())))"

lemma claims_hold_relate:
  "claims_hold x (is_eq l r # cs) \<longleftrightarrow> rvalue x l = rvalue x r \<and> claims_hold x cs"
  "claims_hold x (is_ne l r # cs) \<longleftrightarrow> rvalue x l \<noteq> rvalue x r \<and> claims_hold x cs"
  "claims_hold x (is_lt l r # cs) \<longleftrightarrow> rvalue x l < rvalue x r \<and> claims_hold x cs"
  "claims_hold x (is_le l r # cs) \<longleftrightarrow> rvalue x l \<le> rvalue x r \<and> claims_hold x cs"
  "claims_hold x (is_gt l r # cs) \<longleftrightarrow> rvalue x r < rvalue x l \<and> claims_hold x cs"
  "claims_hold x (is_ge l r # cs) \<longleftrightarrow> rvalue x r \<le> rvalue x l \<and> claims_hold x cs"
  by (simp_all add: relate_def)

lemma one_argument: "f \<noteq> F_Rpow \<Longrightarrow> func_value f a t = func_value f a s"
  by (cases f) simp_all

lemmas law_values = claims_hold_relate Let_def
  rvalue_taylor rvalue_next_term rvalue_odd_series rvalue_odd_power rvalue_turn

text \<open>What it takes to prove the rows of the table, besides the library's own rules.\<close>

lemmas law_rewrites =
  sqrt_def real_root_minus root_lower root_upper power_of_neg power_strict_mono power_tangent
  power_by_exp powr_by_exp exp_of_nat_mult powr_by_root even_ln even_powr pi_bounds exp_add exp_lower exp_upper ln_of_product ln_bounds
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

fun value_name :: "(rpoly \<times> role) option \<Rightarrow> (func \<times> applied) option"
where
  "value_name (Some (y, Value_Of f a t)) = Some (f, y, a, t)"
| "value_name _ = None"

fun index_of :: "func \<Rightarrow> integer"
where
  "index_of (F_Root n) = n"
| "index_of (F_Power n) = n"
| "index_of _ = 1"

definition nth_or :: "'a \<Rightarrow> 'a list \<Rightarrow> integer \<Rightarrow> 'a"
  where "nth_or d xs k = (case entry_at xs k of None \<Rightarrow> d | Some a \<Rightarrow> a)"

primrec if_fitting :: "law \<Rightarrow> (claims \<times> claims) option"
  where "if_fitting (Law name fits body) = (if fits then Some (body ()) else None)"

definition laws_for :: "(func \<times> applied) list \<Rightarrow> integer list \<Rightarrow> rpoly list \<Rightarrow> law list"
  where "laws_for vs ns ts = (let name = nth_or (F_Id, whole 0, whole 0, whole 0) vs in
    case name 0 of (f, y, a, t) \<Rightarrow> case name 1 of (g, z, b, s) \<Rightarrow> case name 2 of (_, w, c, _) \<Rightarrow>
    case name 3 of (_, u, d, _) \<Rightarrow> case name 4 of (_, v, e, _) \<Rightarrow>
      laws (map fst vs, count ns, count ts) f (max 1 (index_of f)) (max 1 (index_of g)) y z w u v a b c d e t s
        (max 0 (nth_or 0 ns 0)) (max 0 (nth_or 0 ns 1)) (nth_or (whole 0) ts 0) (nth_or (whole 0) ts 1))"

text \<open>The premises and conclusions of row \<open>j\<close> of the table, if it fits.\<close>

definition law_instance ::
    "name list \<Rightarrow> integer \<Rightarrow> integer list \<Rightarrow> integer list \<Rightarrow> tm list \<Rightarrow> (claims \<times> claims) option"
  where "law_instance N j ys ns ts = lift2 (\<lambda>vs ps. Option.bind (entry_at (laws_for vs ns ps) j) if_fitting)
    (all_some (map (\<lambda>y. value_name (find_name N y)) ys)) (all_some (map (expand_named N) ts))"

lemma laws_for_sound:
  assumes vs: "\<forall>(f, y, a, t) \<in> set vs. rvalue x y = func_value f (rvalue x a) (rvalue x t)"
  shows "list_all (law_holds x True) (laws_for vs ns ts)"
proof -
  define name where "name = nth_or (F_Id, whole 0, whole 0, whole 0) vs"
  have "are_values x (map fst vs) (map (\<lambda>i. snd (nth_or d vs (of_nat i))) [0..<n])" for d n
    using vs
  proof (induction vs arbitrary: n)
    case (Cons v vs)
    have "nth_or d (v # vs) 0 = v" "nth_or d (v # vs) (1 + of_nat i) = nth_or d vs (of_nat i)" for i
      by (simp_all add: nth_or_def integer_eq_iff)
    with Cons show ?case by (cases n; cases v) (simp_all add: map_upt_Suc del: upt_Suc)
  qed simp
  from this [of "(F_Id, whole 0, whole 0, whole 0)" 5]
  have "are_values x (map fst vs) [snd (name 0), snd (name 1), snd (name 2), snd (name 3), snd (name 4)]"
    by (simp add: name_def upt_rec)
  moreover have "list_all (law_holds x True) (laws (fs, i, j) f n n' y z w u v a b c d e t s k l p q)"
    if "are_values x fs [(y, a, t), (z, b, s), (w, c, t3), (u, d, t4), (v, e, t5)]"
      "0 < n" "0 < n'" "0 \<le> k" "0 \<le> l" for fs i j f n n' y z w u v a b c d e t s k l p q t3 t4 t5
    using laws_sound [OF that(2-5), of x fs y a t z b s w c t3 u d t4 v e t5] that(1) by (simp only:)
  ultimately show ?thesis
    by (simp add: laws_for_def less_max_iff_disj flip: name_def split: prod.split) force
qed

theorem law_instance_sound:
  assumes N: "names_hold xs x N" and "law_instance N j ys ns ts = Some (ps, cs)" "claims_hold x ps"
  shows "claims_hold x cs"
proof -
  from assms(2) obtain vs qs L where vs: "all_some (map (\<lambda>y. value_name (find_name N y)) ys) = Some vs"
    and L: "entry_at (laws_for vs ns qs) j = Some L" and fit: "if_fitting L = Some (ps, cs)"
    by (auto simp: law_instance_def lift2_Some bind_eq_Some_conv)
  have "rvalue x y = func_value f (rvalue x a) (rvalue x t)"
    if "value_name (find_name N i) = Some (f, y, a, t)" for i f y a t
    using that by (elim value_name.elims) (auto dest!: find_name_in_set names_holdD [OF N])
  with vs have "\<forall>(f, y, a, t) \<in> set vs. rvalue x y = func_value f (rvalue x a) (rvalue x t)"
    by (induction ys arbitrary: vs) (auto simp: lift2_Some)
  from laws_for_sound [OF this] entry_at_in_set [OF L] have "law_holds x True L"
    by (auto simp: list_all_iff)
  with fit assms(3) show ?thesis by (cases L) (simp split: if_splits)
qed


subsection \<open>The law \<open>zero\<close>\<close>

definition expand_at :: "name list \<Rightarrow> integer \<Rightarrow> tm \<Rightarrow> rpoly \<Rightarrow> rpoly option"
  where "expand_at N i T p = expand N (\<lambda>k. if k < i then name_poly N k else Some p) T"

definition zero_instance :: "name list \<Rightarrow> integer \<Rightarrow> (claims \<times> claims) option"
  where "zero_instance N i = (case find_name N i of
      Some (y, Zero_Of T l h) \<Rightarrow> if \<not> continuous_in i T then None else
        lift2 (\<lambda>below above. map_option (\<lambda>here.
            ([is_lt l h, (below, is_neg), (above, is_pos)], [is_gt y l, is_lt y h, (here, is_zero)]))
          (expand_at N i T y)) (expand_at N i T l) (expand_at N i T h)
    | _ \<Rightarrow> None)"

theorem zero_instance_sound:
  assumes N: "names_hold xs x N" and "zero_instance N i = Some (ps, cs)" "claims_hold x ps"
  shows "claims_hold x cs"
proof -
  from assms(2) obtain y T l h where name: "find_name N i = Some (y, Zero_Of T l h)"
    by (auto simp: zero_instance_def split: option.splits role.splits)
  define f where "f = (\<lambda>t. tm_value T (with_unknown x i t))"
  have at: "expand_at N i T p = Some q \<Longrightarrow> rvalue x q = f (rvalue x p)" for p q
    unfolding expand_at_def f_def
    by (erule expand_sound [OF names_values_hold [OF N], rotated])
      (auto simp: with_unknown_def name_poly_sound [OF N] split: if_splits)
  from names_holdD [OF N find_name_in_set [OF name]]
  have y: "rvalue x y = some_zero f (rvalue x l) (rvalue x h)" by (simp add: f_def)
  from assms(2) have "continuous_in i T" by (simp add: zero_instance_def name split: if_splits)
  then have "isCont f t" for t unfolding f_def by (rule continuous_in_sound)
  from some_zero [OF this, of "rvalue x l" "rvalue x h", folded y] assms(2,3) show ?thesis
    by (auto simp: zero_instance_def name lift2_Some relate_def at split: if_splits)
qed

end
