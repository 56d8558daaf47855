section \<open>Rules that connect goals to the checker of proofs\<close>

theory Univ_RCF_Link
  imports Univ_RCF_Uniform
begin

subsection \<open>Terms and comparisons\<close>

lemma read_variable: "w k \<equiv> u \<Longrightarrow> tm_value (T_Var k) w \<equiv> u"
  by simp

lemma read_term:
  "tm_value (T_Int (Code_Numeral.positive k)) w \<equiv> numeral k"
  "tm_value (T_Int 0) w \<equiv> 0"
  "tm_value (T_Int (Code_Numeral.positive Num.One)) w \<equiv> 1"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> tm_value (T_Add a b) w \<equiv> u + v"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> tm_value (T_Add a (T_Neg b)) w \<equiv> u - v"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> tm_value (T_Mul a b) w \<equiv> u * v"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> tm_value (T_Mul a (T_App F_Inv b)) w \<equiv> u / v"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value (T_Pow a (Code_Numeral.positive k)) w \<equiv> u ^ numeral k"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value a w \<equiv> u ^ 1"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value (T_Pow a 0) w \<equiv> u ^ 0"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value (T_Neg a) w \<equiv> - u"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> tm_value (T_Max a b) w \<equiv> max u v"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> tm_value (T_Min a b) w \<equiv> min u v"
  "fm_value F w \<equiv> P \<Longrightarrow> tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow>
    tm_value (T_If F a b) w \<equiv> if P then u else v"
  by (auto simp: atomize_eq divide_inverse nat_of_integer.rep_eq)

text \<open>An equation of \<^const>\<open>func_value\<close> completes one of these, by the number of its arguments.\<close>

lemma read_function:
  "func_value f 0 0 = c \<Longrightarrow> tm_value (T_Const f) w \<equiv> c"
  "func_value f u 0 = c \<Longrightarrow> tm_value a w \<equiv> u \<Longrightarrow> tm_value (T_App f a) w \<equiv> c"
  "func_value f u v = c \<Longrightarrow> tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> tm_value (T_App2 f a b) w \<equiv> c"
  by (simp_all add: atomize_eq)

lemma read_index:
  "nat_of_integer (Code_Numeral.positive k) \<equiv> numeral k"
  "nat_of_integer (Code_Numeral.positive Num.One) \<equiv> 1"
  by (simp_all add: atomize_eq nat_of_integer.rep_eq)

lemma read_formula:
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> fm_value (P_Less a b) w \<equiv> u < v"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> fm_value (P_Less_Eq a b) w \<equiv> u \<le> v"
  "tm_value a w \<equiv> u \<Longrightarrow> tm_value b w \<equiv> v \<Longrightarrow> fm_value (P_Equal a b) w \<equiv> u = v"
  "fm_value F w \<equiv> P \<Longrightarrow> fm_value (P_Not F) w \<equiv> \<not> P"
  "fm_value F w \<equiv> P \<Longrightarrow> fm_value G w \<equiv> Q \<Longrightarrow> fm_value (P_And F G) w \<equiv> P \<and> Q"
  "fm_value F w \<equiv> P \<Longrightarrow> fm_value G w \<equiv> Q \<Longrightarrow> fm_value (P_Or F G) w \<equiv> P \<or> Q"
  "fm_value F w \<equiv> P \<Longrightarrow> fm_value G w \<equiv> Q \<Longrightarrow> fm_value (P_Or (P_Not F) G) w \<equiv> P \<longrightarrow> Q"
  "fm_value F w \<equiv> P \<Longrightarrow> fm_value G w \<equiv> Q \<Longrightarrow> fm_value (P_Iff F G) w \<equiv> P \<longleftrightarrow> Q"
  "fm_value (P_Bool True) w \<equiv> True"
  "fm_value (P_Bool False) w \<equiv> False"
  by (simp_all add: atomize_eq)


subsection \<open>Quantifiers\<close>

text \<open>
  A formula need not be equivalent to the statement that it stands for. It must imply a statement
  that is to be shown (\<open>True\<close>), and follow from one that is given (\<open>False\<close>).
\<close>

definition stands_for :: "bool \<Rightarrow> valuation \<Rightarrow> fm \<Rightarrow> bool \<Rightarrow> bool"
  where "stands_for shown w F P \<longleftrightarrow> (if shown then fm_value F w \<longrightarrow> P else P \<longrightarrow> fm_value F w)"

text \<open>Of each pair of rules, the first is for a statement to be shown.\<close>

lemma stands_exactly:
  "fm_value F w \<equiv> P \<Longrightarrow> stands_for True w F P"
  "fm_value F w \<equiv> P \<Longrightarrow> stands_for False w F P"
  and stands_unread:
  "stands_for True w (P_Bool False) P"
  "stands_for False w (P_Bool True) P"
  and stands_not:
  "stands_for False w F P \<Longrightarrow> stands_for True w (P_Not F) (\<not> P)"
  "stands_for True w F P \<Longrightarrow> stands_for False w (P_Not F) (\<not> P)"
  and stands_implies:
  "stands_for False w F P \<Longrightarrow> stands_for True w G Q \<Longrightarrow> stands_for True w (P_Or (P_Not F) G) (P \<longrightarrow> Q)"
  "stands_for True w F P \<Longrightarrow> stands_for False w G Q \<Longrightarrow> stands_for False w (P_Or (P_Not F) G) (P \<longrightarrow> Q)"
  and stands_through:
  "stands_for True w F Q \<Longrightarrow> Q \<longrightarrow> P \<Longrightarrow> stands_for True w F P"
  "stands_for False w F Q \<Longrightarrow> P \<longrightarrow> Q \<Longrightarrow> stands_for False w F P"
  and stands_and: "stands_for b w F P \<Longrightarrow> stands_for b w G Q \<Longrightarrow> stands_for b w (P_And F G) (P \<and> Q)"
  and stands_or: "stands_for b w F P \<Longrightarrow> stands_for b w G Q \<Longrightarrow> stands_for b w (P_Or F G) (P \<or> Q)"
  and stands_iff: "stands_for b w F ((P \<longrightarrow> Q) \<and> (Q \<longrightarrow> P)) \<Longrightarrow> stands_for b w F (P \<longleftrightarrow> Q)"
  and stands_given:
  "stands_for False w F P \<Longrightarrow> P \<Longrightarrow> stands_for True w G Q \<Longrightarrow> stands_for True w (P_Or (P_Not F) G) Q"
  unfolding stands_for_def atomize_eq by (simp_all only: if_True if_False fm_value.simps if_bool_eq_conj) blast+

lemma witness_step: "P y \<longrightarrow> Ex P" "All P \<longrightarrow> P y"
  by auto

text \<open>A universal variable is a constant that is the worst case.\<close>

lemma worst_case:
  "(\<And>x. P x \<longrightarrow> All P \<Longrightarrow> C) \<Longrightarrow> C"
  "(\<And>x. Ex P \<longrightarrow> P x \<Longrightarrow> C) \<Longrightarrow> C"
  by blast+


subsection \<open>The valuation\<close>

primrec assigns :: "valuation \<Rightarrow> integer \<Rightarrow> real list \<Rightarrow> bool"
where
  "assigns w k [] \<longleftrightarrow> True"
| "assigns w k (x # xs) \<longleftrightarrow> w k = x \<and> assigns w (k + 1) xs"

lemma assigns_first: "assigns w k (x # xs) \<Longrightarrow> w k \<equiv> x"
  and assigns_rest: "assigns w k (x # xs) \<Longrightarrow> k + 1 = l \<Longrightarrow> assigns w l xs"
  by simp_all

lemma assigns_exists: "\<exists>v. \<forall>w. (\<forall>i \<ge> k. w i = v i) \<longrightarrow> assigns w k xs"
proof (induction xs arbitrary: k)
  case (Cons x xs)
  then obtain v where v: "\<And>w. \<forall>i \<ge> k + 1. w i = v i \<Longrightarrow> assigns w (k + 1) xs" by blast
  have "k + 1 \<le> i \<Longrightarrow> k \<le> i \<and> i \<noteq> k" for i by (auto simp: integer_less_eq_iff)
  then show ?case by (intro exI [of _ "v(k := x)"]) (auto intro!: v)
qed simp

theorem by_valid:
  assumes "valid F" and "\<And>w. assigns w 0 xs \<Longrightarrow> stands_for True w F C"
  shows C
proof -
  obtain v where v: "\<And>w. \<forall>i \<ge> 0. w i = v i \<Longrightarrow> assigns w 0 xs" using assigns_exists by blast
  from \<open>valid F\<close> obtain ys where "fm_value F (joined v ys)" by (auto simp: valid_def)
  moreover have "assigns (joined v ys) 0 xs" by (rule v) (simp add: joined_def)
  ultimately show C using assms(2) by (simp add: stands_for_def)
qed


subsection \<open>Witnesses that are chosen first\<close>

definition are_witnesses :: "fm \<Rightarrow> valuation \<Rightarrow> bool"
  where "are_witnesses F v \<longleftrightarrow> (\<forall>xs. fm_value F (joined xs v))"

definition same_witnesses :: "valuation \<Rightarrow> valuation \<Rightarrow> bool"
  where "same_witnesses w v \<longleftrightarrow> (\<forall>k < 0. w k = v k)"

lemma same_witness:
  "same_witnesses w v \<Longrightarrow> v (Code_Numeral.negative n) \<equiv> y \<Longrightarrow> w (Code_Numeral.negative n) \<equiv> y"
  by (simp add: same_witnesses_def)

lemma by_uniformly_valid: "uniformly_valid F \<Longrightarrow> (\<And>v. are_witnesses F v \<Longrightarrow> C) \<Longrightarrow> C"
  by (auto simp: uniformly_valid_def are_witnesses_def)

theorem by_witnesses:
  assumes "are_witnesses F v" and "\<And>w. same_witnesses w v \<Longrightarrow> assigns w 0 xs \<Longrightarrow> stands_for True w F C"
  shows C
proof -
  obtain u where u: "\<And>w. \<forall>i \<ge> 0. w i = u i \<Longrightarrow> assigns w 0 xs" using assigns_exists by blast
  have "same_witnesses (joined u v) v" by (simp add: same_witnesses_def joined_def)
  moreover have "assigns (joined u v) 0 xs" by (rule u) (simp add: joined_def)
  ultimately show C using assms by (simp add: stands_for_def are_witnesses_def)
qed

end
