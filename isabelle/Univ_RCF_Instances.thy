section \<open>The laws applied to the names of a proof\<close>

theory Univ_RCF_Instances
  imports Univ_RCF_Names
begin

fun value_name :: "(rpoly \<times> role) option \<Rightarrow> (func \<times> applied) option"
where
  "value_name (Some (y, Value_Of f a t)) = Some (f, y, a, t)"
| "value_name _ = None"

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
