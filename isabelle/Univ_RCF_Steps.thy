section \<open>The proof checker and its soundness\<close>

theory Univ_RCF_Steps
  imports Univ_RCF_Cover Univ_RCF_Names Univ_RCF_Between Univ_RCF_Instances
begin

subsection \<open>The goal in Kleene's logic\<close>

text \<open>From some facts, whether a formula is known to hold and whether it is known to fail.\<close>

type_synonym verdict = "fact list \<Rightarrow> bool \<times> bool"

primrec known_signs :: "fact list \<Rightarrow> mpoly \<Rightarrow> sign_set"
where
  "known_signs [] p = ask by_nothing p"
| "known_signs (f # fs) p = common (ask (by_multiple (Some f)) p) (known_signs fs p)"

fun comparison :: "sign_set \<Rightarrow> rpoly option \<Rightarrow> verdict"
where
  "comparison s None fs = (False, False)"
| "comparison s (Some p) fs = (let t = known_signs fs (numer p) in (among t s, among t (other_signs s)))"

definition difference :: "name list \<Rightarrow> tm \<Rightarrow> tm \<Rightarrow> rpoly option"
  where "difference N a b = expand N (goal_poly N) (T_Add a (T_Neg b))"

definition v_const :: "bool \<Rightarrow> verdict"
  where "v_const v fs = (v, \<not> v)"

definition v_not :: "verdict \<Rightarrow> verdict"
  where "v_not U fs = (case U fs of (t, f) \<Rightarrow> (f, t))"

definition v_and :: "verdict \<Rightarrow> verdict \<Rightarrow> verdict"
  where "v_and U V fs = (case U fs of (t, f) \<Rightarrow> case V fs of (t', f') \<Rightarrow> (t \<and> t', f \<or> f'))"

definition v_iff :: "verdict \<Rightarrow> verdict \<Rightarrow> verdict"
  where "v_iff U V fs = (case U fs of (t, f) \<Rightarrow> case V fs of (t', f') \<Rightarrow>
    (t \<and> t' \<or> f \<and> f', t \<and> f' \<or> f \<and> t'))"

primrec kleene :: "name list \<Rightarrow> fm \<Rightarrow> verdict"
where
  "kleene N (P_Bool v) = v_const v"
| "kleene N (P_Less a b) = comparison is_neg (difference N a b)"
| "kleene N (P_Less_Eq a b) = comparison is_nonpos (difference N a b)"
| "kleene N (P_Equal a b) = comparison is_zero (difference N a b)"
| "kleene N (P_Not F) = v_not (kleene N F)"
| "kleene N (P_And F G) = v_and (kleene N F) (kleene N G)"
| "kleene N (P_Or F G) = v_not (v_and (v_not (kleene N F)) (v_not (kleene N G)))"
| "kleene N (P_Iff F G) = v_iff (kleene N F) (kleene N G)"

lemma known_signs_sound: "facts_hold x fs \<Longrightarrow> allows (known_signs fs p) (mvalue x p)"
  by (induction fs) (auto simp: facts_hold_def simp del: by_multiple.simps
    intro!: ask right_nothing right_multiple)

lemma kleene_sound:
  assumes N: "names_hold xs x N" and fs: "facts_hold x fs"
  defines "z \<equiv> joined xs (witnesses x N)"
  shows "(fst (kleene N F fs) \<longrightarrow> fm_value F z) \<and> (snd (kleene N F fs) \<longrightarrow> \<not> fm_value F z)"
proof -
  have atom: "(fst (comparison s (difference N a b) fs) \<longrightarrow> allows s (tm_value a z - tm_value b z)) \<and>
      (snd (comparison s (difference N a b) fs) \<longrightarrow> \<not> allows s (tm_value a z - tm_value b z))" for s a b
  proof (cases "difference N a b")
    case (Some p)
    from expand_sound [OF names_values_hold [OF N] goal_poly_sound [OF N] this [unfolded difference_def]]
      known_signs_sound [OF fs, of "numer p"]
    have "allows (known_signs fs (numer p)) (tm_value a z - tm_value b z)" by (simp add: z_def)
    from allows_among [OF _ this, of s] allows_among [OF _ this, of "other_signs s"] show ?thesis
      by (simp add: Some Let_def)
  qed simp
  from atom [of is_neg] atom [of is_nonpos] atom [of is_zero] show ?thesis
    by (induction F rule: fm.induct [where ?P1.0 = "\<lambda>_. True"])
      (auto simp: v_const_def v_not_def v_and_def v_iff_def case_prod_beta)
qed


subsection \<open>Facts in one name\<close>

primrec expr_of_coeffs :: "mpoly list \<Rightarrow> expr option"
where
  "expr_of_coeffs [] = Some (Lit 0)"
| "expr_of_coeffs (c # cs) = lift2 (\<lambda>a e. Some (Add (Lit a) (Mul Var e))) (mconstant c) (expr_of_coeffs cs)"

definition excluded :: "sign_set \<Rightarrow> expr \<Rightarrow> formula"
  where "excluded s e =
    (if s = is_neg then Less_Eq (Lit 0) e
     else if s = is_nonpos then Less (Lit 0) e
     else if s = is_zero then Negation (Equal e (Lit 0))
     else if s = is_nonzero then Equal e (Lit 0)
     else if s = is_nonneg then Less e (Lit 0)
     else if s = is_pos then Less_Eq e (Lit 0)
     else Known False)"

fun one_fails :: "integer \<Rightarrow> fact list \<Rightarrow> formula option"
where
  "one_fails y [] = Some (Known False)"
| "one_fails y ((p, s) # fs) =
    lift2 (\<lambda>e F. Some (Or (excluded s e) F)) (expr_of_coeffs (coeffs_in y p)) (one_fails y fs)"

lemma one_fails_sound: "one_fails y fs = Some F \<Longrightarrow> facts_hold x fs \<Longrightarrow> \<not> is_true F (x y)"
proof -
  have "expr_of_coeffs cs = Some e \<Longrightarrow> meaning e t = coeffs_value x t cs" for cs e t
    by (induction cs arbitrary: e) (auto simp: lift2_Some mconstant_eq)
  then have "expr_of_coeffs (coeffs_in y p) = Some e \<Longrightarrow> meaning e (x y) = mvalue x p" for y p e
    by (simp add: coeffs_in_value)
  moreover have "allows s (meaning e t) \<Longrightarrow> \<not> is_true (excluded s e) t" for s e t
    by (auto simp: excluded_def)
  ultimately show "one_fails y fs = Some F \<Longrightarrow> facts_hold x fs \<Longrightarrow> \<not> is_true F (x y)"
    by (induction y fs arbitrary: F rule: one_fails.induct) (auto simp: lift2_Some facts_hold_def)
qed


subsection \<open>Steps\<close>

text \<open>Each step that does not close the proof ends with the steps that follow it.\<close>

datatype (plugins only: code size) steps =
  S_Case tm sign_set steps steps | S_Have tm sign_set reason steps
  | S_Law integer "integer list" "integer list" "tm list" "reason list" steps
  | S_Zero integer "reason list" steps
  | S_Absurd integer reason | S_Line integer "integer list" cover | S_Done "integer list"

datatype (plugins only: code) cause =
  Unknown_Term | No_Such_Fact | Unfit | Reason_Count | Not_Shown integer | Not_In_One_Name | Bad_Cover fault

text \<open>A refusal names a definition, or a step. Steps are numbered as they are written, from 1.\<close>

datatype (plugins only: code) outcome =
  Accepted | Bad_Name integer | Bad_Step integer cause

fun unshown :: "name list \<Rightarrow> fact list \<Rightarrow> integer \<Rightarrow> claims \<Rightarrow> reason list \<Rightarrow> cause option"
where
  "unshown N fs i [] [] = None"
| "unshown N fs i (c # cs) (r # rs) =
    (if among (signs N fs r (numer (fst c))) (snd c) then unshown N fs (i + 1) cs rs else Some (Not_Shown i))"
| "unshown N fs i _ _ = Some Reason_Count"

primrec add_facts :: "claims \<Rightarrow> fact list \<Rightarrow> fact list"
where
  "add_facts [] fs = fs"
| "add_facts (c # cs) fs = add_facts cs ((primitive (numer (fst c)), snd c) # fs)"

fun conclude :: "name list \<Rightarrow> fact list \<Rightarrow> (claims \<times> claims) option \<Rightarrow> reason list \<Rightarrow> cause + fact list"
where
  "conclude N fs None rs = Inl Unfit"
| "conclude N fs (Some (ps, cs)) rs =
    (case unshown N fs 0 ps rs of Some c \<Rightarrow> Inl c | None \<Rightarrow> Inr (add_facts cs fs))"

definition cited :: "fact list \<Rightarrow> integer list \<Rightarrow> fact list option"
  where "cited fs ks = all_some (map (entry_at fs) ks)"

primrec existing :: "fact list \<Rightarrow> integer list \<Rightarrow> fact list"
where
  "existing fs [] = []"
| "existing fs (k # ks) = (case entry_at fs k of None \<Rightarrow> existing fs ks | Some f \<Rightarrow> f # existing fs ks)"

fun step_count :: "steps \<Rightarrow> integer"
where
  "step_count (S_Case a s inner rest) = 1 + step_count inner + step_count rest"
| "step_count (S_Have a s r rest) = 1 + step_count rest"
| "step_count (S_Law j ys ns ts rs rest) = 1 + step_count rest"
| "step_count (S_Zero y rs rest) = 1 + step_count rest"
| "step_count _ = 1"

primrec check_steps :: "name list \<Rightarrow> verdict \<Rightarrow> integer \<Rightarrow> fact list \<Rightarrow> steps \<Rightarrow> outcome"
where
  "check_steps N G i fs (S_Case a s inner rest) = (case expand_named N a of
      None \<Rightarrow> Bad_Step i Unknown_Term
    | Some p \<Rightarrow> (let q = primitive (numer p); result = check_steps N G (i + 1) ((q, s) # fs) inner in
        if result = Accepted then check_steps N G (i + 1 + step_count inner) ((q, other_signs s) # fs) rest
        else result))"
| "check_steps N G i fs (S_Have a s r rest) = (case expand_named N a of
      None \<Rightarrow> Bad_Step i Unknown_Term
    | Some p \<Rightarrow> (let q = primitive (numer p) in
        if among (signs N fs r q) s then check_steps N G (i + 1) ((q, s) # fs) rest
        else Bad_Step i (Not_Shown 0)))"
| "check_steps N G i fs (S_Law j ys ns ts rs rest) = (case conclude N fs (law_instance N j ys ns ts) rs of
      Inl c \<Rightarrow> Bad_Step i c
    | Inr fs' \<Rightarrow> check_steps N G (i + 1) fs' rest)"
| "check_steps N G i fs (S_Zero y rs rest) = (case conclude N fs (zero_instance N y) rs of
      Inl c \<Rightarrow> Bad_Step i c
    | Inr fs' \<Rightarrow> check_steps N G (i + 1) fs' rest)"
| "check_steps N G i fs (S_Absurd k r) = (case entry_at fs k of
      None \<Rightarrow> Bad_Step i No_Such_Fact
    | Some (p, s) \<Rightarrow>
        if among (signs N fs r p) (other_signs s) then Accepted else Bad_Step i (Not_Shown 0))"
| "check_steps N G i fs (S_Line y ks C) = (case cited fs ks of
      None \<Rightarrow> Bad_Step i No_Such_Fact
    | Some gs \<Rightarrow> (case one_fails y gs of
        None \<Rightarrow> Bad_Step i Not_In_One_Name
      | Some F \<Rightarrow> if check_cover C F True then Accepted else Bad_Step i (Bad_Cover (fault False C F True))))"
| "check_steps N G i fs (S_Done ks) =
    (if fst (G (existing fs ks)) then Accepted else Bad_Step i (Not_Shown 0))"

definition proof_outcome :: "defn list \<Rightarrow> steps \<Rightarrow> fm \<Rightarrow> outcome"
  where "proof_outcome ds P F =
    (case define_names [] 0 ds of Inl i \<Rightarrow> Bad_Name i | Inr N \<Rightarrow> check_steps N (kleene N F) 1 [] P)"

definition check_proof :: "defn list \<Rightarrow> steps \<Rightarrow> fm \<Rightarrow> bool"
  where "check_proof ds P F \<longleftrightarrow> proof_outcome ds P F = Accepted"

lemma allows_primitive: "allows s (mvalue x (primitive p)) \<longleftrightarrow> allows s (mvalue x p)"
  by (metis allows_sgn sgn_primitive)

lemma facts_hold_Cons: "facts_hold x ((p, s) # fs) \<longleftrightarrow> allows s (mvalue x p) \<and> facts_hold x fs"
  by (simp add: facts_hold_def)

lemma signs_among: "facts_hold x fs \<Longrightarrow> among (signs N fs r p) s \<Longrightarrow> allows s (mvalue x p)"
  by (erule allows_among) (rule signs_sound)

lemma conclude_sound:
  assumes fs: "facts_hold x fs" and "conclude N fs u rs = Inr fs'"
    and law: "\<And>ps cs. u = Some (ps, cs) \<Longrightarrow> claims_hold x ps \<Longrightarrow> claims_hold x cs"
  shows "facts_hold x fs'"
proof -
  from assms(2) obtain ps cs where u: "u = Some (ps, cs)" and shown: "unshown N fs 0 ps rs = None"
    and fs': "fs' = add_facts cs fs"
    by (cases u) (auto split: option.splits)
  have "unshown N fs i ps rs = None \<Longrightarrow> facts_hold x fs \<Longrightarrow> claims_hold x ps" for i
    by (induction N fs i ps rs rule: unshown.induct) (auto dest: signs_among split: if_splits)
  with shown fs have "claims_hold x cs" by (intro law [OF u])
  with fs show ?thesis
    unfolding fs' by (induction cs arbitrary: fs) (simp_all add: facts_hold_Cons allows_primitive)
qed

lemma cited_sound:
  assumes "facts_hold x fs" "cited fs ks = Some gs"
  shows "facts_hold x gs"
  using assms(2) unfolding cited_def
  by (induction ks arbitrary: gs)
    (auto simp: lift2_Some facts_hold_Cons facts_hold_entry [OF assms(1)] facts_hold_def [of x "[]"])

theorem check_steps_sound:
  assumes N: "names_hold xs x N" and G: "\<And>gs. facts_hold x gs \<Longrightarrow> fst (G gs) \<Longrightarrow> goal"
  shows "check_steps N G i fs P = Accepted \<Longrightarrow> facts_hold x fs \<Longrightarrow> goal"
proof (induction P arbitrary: i fs)
  case (S_Case a s inner rest)
  from S_Case.prems(1) obtain q where "check_steps N G (i + 1) ((q, s) # fs) inner = Accepted"
    "check_steps N G (i + 1 + step_count inner) ((q, other_signs s) # fs) rest = Accepted"
    by (auto simp: Let_def split: option.splits if_splits)
  from S_Case.IH(1) [OF this(1)] S_Case.IH(2) [OF this(2)] S_Case.prems(2) show ?case
    by (auto simp: facts_hold_Cons)
next
  case (S_Have a s r rest)
  from S_Have.prems(1) obtain q where "among (signs N fs r q) s"
    "check_steps N G (i + 1) ((q, s) # fs) rest = Accepted"
    by (auto simp: Let_def split: option.splits if_splits)
  from signs_among [OF _ this(1)] S_Have.IH [OF this(2)] S_Have.prems(2) show ?case
    by (simp add: facts_hold_Cons)
next
  case (S_Law j ys ns ts rs rest)
  from S_Law.prems(1) obtain fs' where "conclude N fs (law_instance N j ys ns ts) rs = Inr fs'"
    "check_steps N G (i + 1) fs' rest = Accepted"
    by (auto split: sum.splits)
  from conclude_sound [OF S_Law.prems(2) this(1)] S_Law.IH [OF this(2)] law_instance_sound [OF N]
  show ?case by blast
next
  case (S_Zero y rs rest)
  from S_Zero.prems(1) obtain fs' where "conclude N fs (zero_instance N y) rs = Inr fs'"
    "check_steps N G (i + 1) fs' rest = Accepted"
    by (auto split: sum.splits)
  from conclude_sound [OF S_Zero.prems(2) this(1)] S_Zero.IH [OF this(2)] zero_instance_sound [OF N]
  show ?case by blast
next
  case (S_Absurd k r)
  then obtain p s where "entry_at fs k = Some (p, s)" "among (signs N fs r p) (other_signs s)"
    by (auto split: option.splits if_splits)
  from facts_hold_entry [OF S_Absurd(2) this(1)] signs_among [OF S_Absurd(2) this(2)]
  show ?case by simp
next
  case (S_Line y ks C)
  then obtain gs F where "cited fs ks = Some gs" "one_fails y gs = Some F" "check_cover C F True"
    by (auto split: option.splits if_splits)
  from one_fails_sound [OF this(2) cited_sound [OF S_Line(2) this(1)]] check_cover_sound [OF this(3), of "x y"]
  show ?case by simp
next
  case (S_Done ks)
  from S_Done(2) have "facts_hold x (existing fs ks)"
    by (induction ks) (auto simp: facts_hold_def dest!: entry_at_in_set split: option.split)
  with S_Done show ?case by (auto intro: G split: if_splits)
qed

lemma check_proof_names:
  assumes "check_proof ds P F"
  obtains N where "define_names [] 0 ds = Inr N"
    and "\<And>xs x. names_hold xs x N \<Longrightarrow> fm_value F (joined xs (witnesses x N))"
proof -
  from assms obtain N where N: "define_names [] 0 ds = Inr N"
    and P: "check_steps N (kleene N F) 1 [] P = Accepted"
    by (auto simp: check_proof_def proof_outcome_def split: sum.splits)
  have "fm_value F (joined xs (witnesses x N))" if x: "names_hold xs x N" for xs x
    using x _ P by (rule check_steps_sound) (simp_all add: kleene_sound [OF x] facts_hold_def [of x "[]"])
  with N show ?thesis by (rule that)
qed

theorem check_proof_sound: "check_proof ds P F \<Longrightarrow> valid F"
  unfolding valid_def by (erule check_proof_names) (blast dest: define_names_sound)

end
