section \<open>Definitions of names, and their values\<close>

theory Univ_RCF_Names
  imports Univ_RCF_Expand
begin

text \<open>\<open>D_Forall k\<close> and \<open>D_Exists k\<close> stand for the variable \<open>T_Var k\<close> of the goal.\<close>

datatype (plugins only: code) defn =
  D_Forall integer | D_Exists integer tm | D_Let tm | D_Value func tm tm | D_Zero tm tm tm

text \<open>Whether a name from \<open>i\<close> on occurs. The terms of a proof have no \<open>T_If\<close>.\<close>

fun mentions :: "integer \<Rightarrow> tm \<Rightarrow> bool"
where
  "mentions i (T_Var k) \<longleftrightarrow> i \<le> k"
| "mentions i (T_Int c) \<longleftrightarrow> False"
| "mentions i (T_Neg a) \<longleftrightarrow> mentions i a"
| "mentions i (T_Add a b) \<longleftrightarrow> mentions i a \<or> mentions i b"
| "mentions i (T_Mul a b) \<longleftrightarrow> mentions i a \<or> mentions i b"
| "mentions i (T_Pow a n) \<longleftrightarrow> mentions i a"
| "mentions i (T_Max a b) \<longleftrightarrow> mentions i a \<or> mentions i b"
| "mentions i (T_Min a b) \<longleftrightarrow> mentions i a \<or> mentions i b"
| "mentions i (T_If F a b) \<longleftrightarrow> True"
| "mentions i (T_Const f) \<longleftrightarrow> False"
| "mentions i (T_App f a) \<longleftrightarrow> mentions i a"
| "mentions i (T_App2 f a b) \<longleftrightarrow> mentions i a \<or> mentions i b"

primrec define_name :: "name list \<Rightarrow> integer \<Rightarrow> defn \<Rightarrow> (rpoly \<times> role) option"
where
  "define_name N i (D_Forall k) = (if 0 \<le> k then Some (rvar i, Variable k) else None)"
| "define_name N i (D_Exists k a) =
    (if k < 0 then map_option (\<lambda>p. (p, Variable k)) (expand_named N a) else None)"
| "define_name N i (D_Let a) = map_option (\<lambda>p. (p, Plain)) (expand_named N a)"
| "define_name N i (D_Value f a t) =
    lift2 (\<lambda>p q. Some (rvar i, Value_Of f p q)) (expand_named N a) (expand_named N t)"
| "define_name N i (D_Zero T l h) = (if mentions (i + 1) T then None else
    lift2 (\<lambda>p q. Some (rvar i, Zero_Of T p q)) (expand_named N l) (expand_named N h))"

text \<open>The names, or the number of the first definition that is refused.\<close>

primrec define_names :: "name list \<Rightarrow> integer \<Rightarrow> defn list \<Rightarrow> integer + name list"
where
  "define_names N i [] = Inr N"
| "define_names N i (d # ds) =
    (case define_name N i d of None \<Rightarrow> Inl i | Some e \<Rightarrow> define_names (N @ [(i, e)]) (i + 1) ds)"


subsection \<open>Every name has a value\<close>

definition with_unknown :: "valuation \<Rightarrow> integer \<Rightarrow> real \<Rightarrow> valuation"
  where "with_unknown x i t k = (if k < i then x k else t)"

definition some_zero :: "(real \<Rightarrow> real) \<Rightarrow> real \<Rightarrow> real \<Rightarrow> real"
  where "some_zero f l h = (SOME t. l < t \<and> t < h \<and> f t = 0)"

primrec role_holds :: "valuation \<Rightarrow> valuation \<Rightarrow> integer \<Rightarrow> role \<Rightarrow> bool"
where
  "role_holds xs x i Plain \<longleftrightarrow> True"
| "role_holds xs x i (Variable k) \<longleftrightarrow> (0 \<le> k \<longrightarrow> x i = xs k)"
| "role_holds xs x i (Value_Of f a t) \<longleftrightarrow> x i = func_value f (rvalue x a) (rvalue x t)"
| "role_holds xs x i (Zero_Of T l h) \<longleftrightarrow>
    x i = some_zero (\<lambda>t. tm_value T (with_unknown x i t)) (rvalue x l) (rvalue x h)"

text \<open>\<open>xs\<close> gives the values of the universal variables, and \<open>x\<close> those of the names.\<close>

definition names_hold :: "valuation \<Rightarrow> valuation \<Rightarrow> name list \<Rightarrow> bool"
  where "names_hold xs x N \<longleftrightarrow> (\<forall>(i, y, r) \<in> set N. rvalue x y = x i \<and> role_holds xs x i r)"

lemma names_holdD:
  "names_hold xs x N \<Longrightarrow> (i, y, r) \<in> set N \<Longrightarrow> rvalue x y = x i \<and> role_holds xs x i r"
  by (auto simp: names_hold_def)

lemma names_values_hold: "names_hold xs x N \<Longrightarrow> values_hold x N"
  by (auto simp: values_hold_def dest: names_holdD)

lemma name_poly_sound: "names_hold xs x N \<Longrightarrow> name_poly N k = Some p \<Longrightarrow> rvalue x p = x k"
  by (auto simp: name_poly_def dest!: find_name_in_set dest: names_holdD)

text \<open>The names before \<open>i\<close> keep their values, whatever values the later ones get.\<close>

definition settled :: "valuation \<Rightarrow> valuation \<Rightarrow> integer \<Rightarrow> name list \<Rightarrow> bool"
  where "settled xs x i N \<longleftrightarrow>
    (\<forall>e \<in> set N. fst e < i) \<and> (\<forall>z. (\<forall>k < i. z k = x k) \<longrightarrow> names_hold xs z N)"

lemma settled_expand:
  assumes N: "settled xs x i N" and z: "\<forall>k < i. z k = x k" and a: "expand_named N a = Some p"
  shows "rvalue z p = tm_value a x"
proof -
  from N z have holds: "names_hold xs z N" by (simp add: settled_def)
  have "rvalue z q = x k" if "name_poly N k = Some q" for k q
  proof -
    from that N have "k < i" by (fastforce simp: name_poly_def settled_def dest: find_name_in_set)
    with name_poly_sound [OF holds that] z show ?thesis by simp
  qed
  from expand_sound [OF names_values_hold [OF holds] this a [unfolded expand_named_def]]
  show ?thesis .
qed

primrec defined_value :: "valuation \<Rightarrow> valuation \<Rightarrow> integer \<Rightarrow> defn \<Rightarrow> real"
where
  "defined_value xs x i (D_Forall k) = xs k"
| "defined_value xs x i (D_Exists k a) = tm_value a x"
| "defined_value xs x i (D_Let a) = tm_value a x"
| "defined_value xs x i (D_Value f a t) = func_value f (tm_value a x) (tm_value t x)"
| "defined_value xs x i (D_Zero T l h) =
    some_zero (\<lambda>t. tm_value T (with_unknown x i t)) (tm_value l x) (tm_value h x)"

lemma define_name_sound:
  assumes N: "settled xs x i N" and d: "define_name N i d = Some (y, r)"
  shows "settled xs (x(i := defined_value xs x i d)) (i + 1) (N @ [(i, y, r)])"
proof -
  have "names_hold xs z (N @ [(i, y, r)])"
    if z: "\<forall>k < i + 1. z k = (x(i := defined_value xs x i d)) k" for z
  proof -
    from z have old: "\<forall>k < i. z k = x k" and new: "z i = defined_value xs x i d"
      by (auto simp: integer_less_iff)
    from old have "with_unknown z i = with_unknown x i" by (simp add: with_unknown_def fun_eq_iff)
    with d new have "rvalue z y = z i \<and> role_holds xs z i r"
      by (cases d) (auto simp: lift2_Some settled_expand [OF N old] split: if_splits)
    moreover from N old have "names_hold xs z N" by (simp add: settled_def)
    ultimately show ?thesis by (simp add: names_hold_def)
  qed
  moreover from N have "\<forall>e \<in> set (N @ [(i, y, r)]). fst e < i + 1"
    by (auto simp: settled_def integer_less_iff)
  ultimately show ?thesis unfolding settled_def by blast
qed

theorem define_names_sound:
  assumes "define_names [] 0 ds = Inr M"
  shows "\<exists>x. names_hold xs x M"
proof -
  have "settled xs x i N \<Longrightarrow> define_names N i ds = Inr M \<Longrightarrow> ?thesis" for x i N
  proof (induction ds arbitrary: x i N)
    case Nil
    then show ?case by (auto simp: settled_def)
  next
    case (Cons d ds)
    from Cons.prems(2) obtain y r where d: "define_name N i d = Some (y, r)"
      and rest: "define_names (N @ [(i, y, r)]) (i + 1) ds = Inr M"
      by (auto split: option.splits)
    from define_name_sound [OF Cons.prems(1) d] rest show ?case by (rule Cons.IH)
  qed
  moreover have "settled xs xs 0 []" by (simp add: settled_def names_hold_def)
  ultimately show ?thesis using assms by blast
qed


subsection \<open>The variables of the goal\<close>

fun is_variable :: "integer \<Rightarrow> role \<Rightarrow> bool"
where
  "is_variable k (Variable l) \<longleftrightarrow> k = l"
| "is_variable k _ \<longleftrightarrow> False"

fun goal_poly :: "name list \<Rightarrow> integer \<Rightarrow> rpoly option"
where
  "goal_poly [] k = None"
| "goal_poly ((i, y, r) # N) k = (if is_variable k r then Some y else goal_poly N k)"

definition witnesses :: "valuation \<Rightarrow> name list \<Rightarrow> valuation"
  where "witnesses x N k = (case goal_poly N k of None \<Rightarrow> 0 | Some p \<Rightarrow> rvalue x p)"

lemma goal_poly_sound:
  assumes "names_hold xs x N" "goal_poly N k = Some p"
  shows "rvalue x p = joined xs (witnesses x N) k"
proof -
  from assms(2) obtain i r where "(i, p, r) \<in> set N" "is_variable k r"
    by (induction N k rule: goal_poly.induct) (auto split: if_splits)
  with assms show ?thesis by (cases r) (auto simp: joined_def witnesses_def dest: names_holdD)
qed


subsection \<open>Continuous terms\<close>

definition is_floored :: "tm \<Rightarrow> bool"
  where "is_floored a \<longleftrightarrow> (case a of
      T_Max _ b \<Rightarrow> (case b of
          T_App f c \<Rightarrow> f = F_Inv \<and> (case c of T_Int n \<Rightarrow> 0 < n | _ \<Rightarrow> False)
        | _ \<Rightarrow> False)
    | _ \<Rightarrow> False)"

fun continuous_in :: "integer \<Rightarrow> tm \<Rightarrow> bool"
where
  "continuous_in i (T_Var k) \<longleftrightarrow> True"
| "continuous_in i (T_Add a b) \<longleftrightarrow> continuous_in i a \<and> continuous_in i b"
| "continuous_in i (T_Mul a b) \<longleftrightarrow> continuous_in i a \<and> continuous_in i b"
| "continuous_in i (T_Pow a n) \<longleftrightarrow> continuous_in i a"
| "continuous_in i (T_Max a b) \<longleftrightarrow> continuous_in i a \<and> continuous_in i b"
| "continuous_in i (T_App f a) \<longleftrightarrow> \<not> mentions i a \<or>
    (continuous_func f \<or> continuous_if_positive f \<and> is_floored a) \<and> continuous_in i a"
| "continuous_in i a \<longleftrightarrow> \<not> mentions i a"

lemma is_floored_pos:
  assumes "is_floored a"
  shows "0 < tm_value a x"
proof -
  from assms obtain b c where a: "a = T_Max b c" by (cases a) (simp_all add: is_floored_def)
  with assms obtain d where c: "c = T_App F_Inv d" by (cases c) (simp_all add: is_floored_def)
  with assms a show ?thesis
    by (cases d) (simp_all add: is_floored_def real_of_order less_max_iff_disj)
qed

lemma not_mentioned:
  "\<not> mentions i a \<Longrightarrow> tm_value a (with_unknown x i t) = tm_value a x"
  by (induction i a rule: mentions.induct) (simp_all add: with_unknown_def)

lemma continuous_in_sound: "continuous_in i a \<Longrightarrow> isCont (\<lambda>t. tm_value a (with_unknown x i t)) s"
proof (induction i a rule: continuous_in.induct)
  case (1 i k)
  show ?case by (cases "k < i") (simp_all add: with_unknown_def)
next
  case (5 i a b)
  then show ?case by (simp add: continuous_max)
next
  case (6 i f a)
  show ?case
  proof (cases "mentions i a")
    case True
    with 6 is_floored_pos [of a "with_unknown x i s"] show ?thesis by (auto intro!: isCont_func)
  qed (simp add: not_mentioned)
qed (simp_all add: not_mentioned)

lemma some_zero:
  assumes "\<And>t. isCont f t" "l < h" "f l < 0" "0 < f h"
  shows "l < some_zero f l h \<and> some_zero f l h < h \<and> f (some_zero f l h) = 0"
proof -
  from assms IVT [of f l 0 h] obtain t where "l \<le> t" "t \<le> h" "f t = 0" by auto
  with assms(3,4) have "l < t \<and> t < h \<and> f t = 0" by (auto simp: less_le)
  then show ?thesis unfolding some_zero_def by (rule someI)
qed

end
