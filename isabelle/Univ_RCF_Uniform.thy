section \<open>Witnesses that depend on no variable\<close>

theory Univ_RCF_Uniform
  imports Univ_RCF_Steps
begin

text \<open>Such witnesses prove a goal that has a universal quantifier inside an existential one.\<close>

definition uniformly_valid :: "fm \<Rightarrow> bool"
  where "uniformly_valid F \<longleftrightarrow> (\<exists>ys. \<forall>xs. fm_value F (joined xs ys))"

primrec poly_over :: "integer list \<Rightarrow> mpoly \<Rightarrow> bool"
where
  "poly_over ks (Coeff c) \<longleftrightarrow> True"
| "poly_over ks (Horner p v q) \<longleftrightarrow> v \<in> set ks \<and> poly_over ks p \<and> poly_over ks q"

text \<open>The names from \<open>i\<close> on are the unknown of a zero.\<close>

fun term_over :: "integer list \<Rightarrow> integer \<Rightarrow> tm \<Rightarrow> bool"
where
  "term_over ks i (T_Var k) \<longleftrightarrow> i \<le> k \<or> k \<in> set ks"
| "term_over ks i (T_Int c) \<longleftrightarrow> True"
| "term_over ks i (T_Const f) \<longleftrightarrow> True"
| "term_over ks i (T_Add a b) \<longleftrightarrow> term_over ks i a \<and> term_over ks i b"
| "term_over ks i (T_Mul a b) \<longleftrightarrow> term_over ks i a \<and> term_over ks i b"
| "term_over ks i (T_Max a b) \<longleftrightarrow> term_over ks i a \<and> term_over ks i b"
| "term_over ks i (T_App2 f a b) \<longleftrightarrow> term_over ks i a \<and> term_over ks i b"
| "term_over ks i (T_Pow a n) \<longleftrightarrow> term_over ks i a"
| "term_over ks i (T_App f a) \<longleftrightarrow> term_over ks i a"
| "term_over ks i _ \<longleftrightarrow> False"

primrec is_fixed :: "integer list \<Rightarrow> integer \<Rightarrow> rpoly \<Rightarrow> role \<Rightarrow> bool"
where
  "is_fixed ks i y Plain \<longleftrightarrow> poly_over ks (numer y)"
| "is_fixed ks i y (Variable k) \<longleftrightarrow> poly_over ks (numer y)"
| "is_fixed ks i y (Value_Of f a t) \<longleftrightarrow> poly_over ks (numer a) \<and> poly_over ks (numer t)"
| "is_fixed ks i y (Zero_Of T l h) \<longleftrightarrow>
    term_over ks i T \<and> poly_over ks (numer l) \<and> poly_over ks (numer h)"

primrec is_witness :: "role \<Rightarrow> bool"
where
  "is_witness Plain \<longleftrightarrow> False"
| "is_witness (Variable k) \<longleftrightarrow> k < 0"
| "is_witness (Value_Of f a t) \<longleftrightarrow> False"
| "is_witness (Zero_Of T l h) \<longleftrightarrow> False"

text \<open>\<open>ks\<close> are the names so far that depend on no variable.\<close>

fun fixed_witnesses :: "integer list \<Rightarrow> name list \<Rightarrow> bool"
where
  "fixed_witnesses ks [] \<longleftrightarrow> True"
| "fixed_witnesses ks ((i, y, r) # N) \<longleftrightarrow>
    (if is_fixed ks i y r then fixed_witnesses (i # ks) N else \<not> is_witness r \<and> fixed_witnesses ks N)"

definition check_uniform :: "defn list \<Rightarrow> steps \<Rightarrow> fm \<Rightarrow> bool"
  where "check_uniform ds P F \<longleftrightarrow>
    (case define_names [] 0 ds of Inl i \<Rightarrow> False | Inr N \<Rightarrow> fixed_witnesses [] N) \<and> check_proof ds P F"

lemma is_fixed_sound:
  assumes agree: "\<forall>k \<in> set ks. x k = z k" and "is_fixed ks i y r"
    and "rvalue x y = x i" "role_holds xs x i r" "rvalue z y = z i" "role_holds zs z i r"
  shows "x i = z i"
proof -
  from agree have "poly_over ks p \<Longrightarrow> mvalue x p = mvalue z p" for p by (induction p) simp_all
  then have "poly_over ks (numer p) \<Longrightarrow> rvalue x p = rvalue z p" for p by (simp add: rvalue_def)
  moreover have "term_over ks i a \<Longrightarrow> tm_value a (with_unknown x i t) = tm_value a (with_unknown z i t)"
    for a t
    using agree by (induction ks i a rule: term_over.induct) (auto simp: with_unknown_def)
  ultimately show ?thesis using assms(2-6) by (cases r) simp_all
qed

lemma fixed_witnesses_sound:
  assumes "k < 0"
  shows "fixed_witnesses ks N \<Longrightarrow> \<forall>k \<in> set ks. x k = z k \<Longrightarrow> names_hold xs x N \<Longrightarrow> names_hold zs z N \<Longrightarrow>
    goal_poly N k = Some p \<Longrightarrow> rvalue x p = rvalue z p"
proof (induction ks N rule: fixed_witnesses.induct)
  case (2 ks i y r N)
  from "2.prems"(3,4) have x: "rvalue x y = x i" "role_holds xs x i r" "names_hold xs x N"
    and z: "rvalue z y = z i" "role_holds zs z i r" "names_hold zs z N"
    by (simp_all add: names_hold_def)
  from assms have "is_variable k r \<Longrightarrow> is_witness r" by (cases r) simp_all
  with is_fixed_sound [OF "2.prems"(2) _ x(1,2) z(1,2)] "2.IH" [OF _ _ _ x(3) z(3)] "2.prems"(1,2,5) x(1) z(1)
  show ?case by (auto split: if_splits)
qed simp

theorem check_uniform_sound:
  assumes "check_uniform ds P F"
  shows "uniformly_valid F"
proof -
  from assms have "check_proof ds P F" by (simp add: check_uniform_def)
  then obtain N where N: "define_names [] 0 ds = Inr N"
    and F: "\<And>xs x. names_hold xs x N \<Longrightarrow> fm_value F (joined xs (witnesses x N))"
    by (rule check_proof_names) blast
  from assms have fixed: "fixed_witnesses [] N" by (simp add: check_uniform_def N)
  from define_names_sound [OF N] obtain z where z: "names_hold (\<lambda>_. 0) z N" ..
  have "fm_value F (joined xs (witnesses z N))" for xs
  proof -
    from define_names_sound [OF N] obtain x where x: "names_hold xs x N" ..
    from fixed_witnesses_sound [OF _ fixed _ x z] have "joined xs (witnesses x N) = joined xs (witnesses z N)"
      by (auto simp: fun_eq_iff joined_def witnesses_def not_le split: option.split)
    with F [OF x] show ?thesis by simp
  qed
  then show ?thesis unfolding uniformly_valid_def by blast
qed

end
