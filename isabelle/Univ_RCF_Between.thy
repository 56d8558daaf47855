section \<open>Descartes' rule with polynomials for ends, and all reasons together\<close>

theory Univ_RCF_Between
  imports Univ_RCF_Reasons
begin

subsection \<open>The expansion\<close>

primrec mtimes_linear :: "mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly list \<Rightarrow> mpoly list"
where
  "mtimes_linear a b carry [] = [mmul b carry]"
| "mtimes_linear a b carry (c # cs) = madd (mmul a c) (mmul b carry) # mtimes_linear a b c cs"

fun add_multiple :: "mpoly \<Rightarrow> mpoly list \<Rightarrow> mpoly list \<Rightarrow> mpoly list"
where
  "add_multiple c (w # ws) (h # hs) = madd (mmul c w) h # add_multiple c ws hs"
| "add_multiple c _ _ = []"

text \<open>Horner's scheme for the coefficients \<open>c # cs\<close>, beside the power of the denominator.\<close>

primrec transform :: "mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly list \<Rightarrow>
  mpoly list \<times> mpoly list"
where
  "transform n1 d1 n2 d2 c [] = ([c], [Coeff 1])"
| "transform n1 d1 n2 d2 c (c' # cs) = (case transform n1 d1 n2 d2 c' cs of (h, w) \<Rightarrow>
    let w' = mtimes_linear d1 d2 (Coeff 0) w
    in (add_multiple c w' (mtimes_linear n1 n2 (Coeff 0) h), w'))"

primrec mform :: "valuation \<Rightarrow> mpoly list \<Rightarrow> real \<Rightarrow> real \<Rightarrow> real"
where
  "mform x [] s t = 0"
| "mform x (c # cs) s t = mvalue x c * s ^ length cs + t * mform x cs s t"

lemma length_mtimes_linear [simp]: "length (mtimes_linear a b c cs) = Suc (length cs)"
  by (induction cs arbitrary: c) simp_all

lemma mform_times_linear:
  "mform x (mtimes_linear a b c cs) s t =
    (mvalue x a * s + mvalue x b * t) * mform x cs s t + mvalue x b * mvalue x c * s ^ length cs"
  by (induction cs arbitrary: c) (simp_all add: algebra_simps)

lemma mform_add_multiple:
  "length ws = length hs \<Longrightarrow> length (add_multiple c ws hs) = length hs \<and>
    mform x (add_multiple c ws hs) s t = mvalue x c * mform x ws s t + mform x hs s t"
  by (induction ws hs rule: list_induct2) (simp_all add: algebra_simps)

lemma mform_transform:
  assumes d: "mvalue x d1 * s + mvalue x d2 * t = d" and n: "mvalue x n1 * s + mvalue x n2 * t = y * d"
  shows "transform n1 d1 n2 d2 c cs = (h, w) \<Longrightarrow>
    length h = Suc (length cs) \<and> length w = Suc (length cs) \<and>
    mform x h s t = d ^ length cs * coeffs_value x y (c # cs) \<and> mform x w s t = d ^ length cs"
proof (induction cs arbitrary: c h w)
  case Nil
  then show ?case by auto
next
  case (Cons c' cs)
  obtain h' w' where hw: "transform n1 d1 n2 d2 c' cs = (h', w')" by fastforce
  define w'' h'' where "w'' = mtimes_linear d1 d2 (Coeff 0) w'"
    and "h'' = mtimes_linear n1 n2 (Coeff 0) h'"
  from Cons.prems have "h = add_multiple c w'' h''" "w = w''"
    by (auto simp: hw w''_def h''_def Let_def)
  moreover from Cons.IH [OF hw] have "length w'' = Suc (Suc (length cs))"
    "length h'' = Suc (Suc (length cs))" "mform x w'' s t = d * d ^ length cs"
    "mform x h'' s t = y * d * (d ^ length cs * coeffs_value x y (c' # cs))"
    by (simp_all add: w''_def h''_def mform_times_linear d n)
  ultimately show ?case
    using mform_add_multiple [of w'' h'' c x s t] by (simp add: algebra_simps)
qed


subsection \<open>The signs of the coefficients\<close>

text \<open>The signs of the first and the last of \<open>e # es\<close>, and the sum of all.\<close>

fun next_judges :: "judge \<Rightarrow> judge list \<Rightarrow> judge \<times> judge list"
where
  "next_judges J [] = (J, [])"
| "next_judges J (K # Ks) = (K, Ks)"

primrec judge_all :: "judge \<Rightarrow> judge list \<Rightarrow> mpoly \<Rightarrow> mpoly list \<Rightarrow> sign_set \<times> sign_set \<times> sign_set"
where
  "judge_all J Js e [] = (let s = ask J e in (s, s, s))"
| "judge_all J Js e (e' # es) = (case next_judges J Js of (K, Ks) \<Rightarrow>
    case judge_all K Ks e' es of (_, l, acc) \<Rightarrow> let s = ask J e in (s, l, sign_sum s acc))"

lemma judge_all:
  "judge_all J Js e es = (f, l, acc) \<Longrightarrow> right x J \<Longrightarrow> \<forall>K \<in> set Js. right x K \<Longrightarrow>
    allows f (mform x (e # es) 1 0) \<and> allows l (mform x (e # es) 0 1) \<and>
    (0 < s \<longrightarrow> 0 < t \<longrightarrow> allows acc (mform x (e # es) s t))"
proof (induction es arbitrary: J Js e f l acc)
  case Nil
  then show ?case by (auto simp: Let_def ask)
next
  case (Cons e' es)
  obtain K Ks where K: "next_judges J Js = (K, Ks)" by fastforce
  obtain f' l' acc' where rest: "judge_all K Ks e' es = (f', l', acc')" by (rule prod_cases3)
  from K Cons.prems(2,3) have "right x K \<and> (\<forall>K \<in> set Ks. right x K)" by (cases Js) auto
  with Cons.IH [OF rest] have l': "allows l' (mform x (e' # es) 0 1)"
    and acc': "0 < s \<Longrightarrow> 0 < t \<Longrightarrow> allows acc' (mform x (e' # es) s t)" by blast+
  note e = ask [OF Cons.prems(2), of e]
  have "allows (sign_sum (ask J e) acc') (s ^ length (e' # es) * mvalue x e + t * mform x (e' # es) s t)"
    if "0 < s" "0 < t"
    using that e acc' by (intro allows_sum) (simp_all only: allows_multiple zero_less_power)
  with Cons.prems(1) e l' show ?case by (auto simp: K rest Let_def mult.commute)
qed


subsection \<open>Ends\<close>

text \<open>An end is \<open>n\<close>, \<open>d\<close> and the signs of \<open>d y - n\<close>. A missing end has \<open>d = 0\<close>.\<close>

type_synonym poly_end = "mpoly \<times> mpoly \<times> sign_set"

fun end_of_fact :: "mpoly list \<Rightarrow> sign_set \<Rightarrow> judge \<Rightarrow> poly_end option"
where
  "end_of_fact [c, d] s J = (let t = ask J d in
    if t = is_pos then Some (mscale (- 1) c, d, s)
    else if t = is_neg then Some (c, mscale (- 1) d, mirrored s) else None)"
| "end_of_fact _ s J = None"

fun end_at :: "fact list \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> integer option \<Rightarrow> judge \<Rightarrow> poly_end option"
where
  "end_at fs y n None J = Some (Coeff n, Coeff 0, sign_of_integer (- n))"
| "end_at fs y n (Some i) J = Option.bind (entry_at fs i) (\<lambda>(p, s). end_of_fact (coeffs_in y p) s J)"

lemma end_at:
  assumes fs: "facts_hold x fs" and J: "right x J" and "end_at fs y m u J = Some (n, d, s)" "m \<noteq> 0"
  shows "allows s (mvalue x d * x y - mvalue x n) \<and>
    (0 < mvalue x d \<or> u = None \<and> mvalue x d = 0 \<and> mvalue x n \<noteq> 0)"
proof (cases u)
  case None
  with assms(3,4) allows_simps(9) [of "- m"] show ?thesis by (auto simp: real_of_order)
next
  case (Some i)
  with assms(3) obtain p z where p: "entry_at fs i = Some (p, z)"
    and e: "end_of_fact (coeffs_in y p) z J = Some (n, d, s)"
    by (auto simp: bind_eq_Some_conv)
  from e obtain c k where cs: "coeffs_in y p = [c, k]" by (auto elim: end_of_fact.elims)
  from facts_hold_entry [OF fs p] coeffs_in_value [of x y p]
  have "allows z (mvalue x c + x y * mvalue x k)" by (simp add: cs)
  with e ask [OF J, of k] show ?thesis by (auto simp: cs Let_def algebra_simps split: if_splits)
qed


subsection \<open>The rule\<close>

fun descartes :: "poly_end option \<Rightarrow> poly_end option \<Rightarrow> judge \<Rightarrow> judge list \<Rightarrow> mpoly \<Rightarrow> mpoly list \<Rightarrow>
  sign_set"
where
  "descartes (Some (n1, d1, s1)) (Some (n2, d2, s2)) J Js c cs =
    (if has_neg s1 \<or> has_pos s2 then any_sign
     else let es = fst (transform n1 d1 n2 d2 c cs) in
      case judge_all J Js (hd es) (tl es) of (f, l, acc) \<Rightarrow>
        either acc (either (only_if (has_zero s1) f) (only_if (has_zero s2) l)))"
| "descartes _ _ J Js c cs = any_sign"

lemma descartes:
  assumes J: "right x J" "\<forall>K \<in> set Js. right x K"
    and lower: "allows s1 (mvalue x d1 * y - mvalue x n1)"
      "0 < mvalue x d1 \<or> mvalue x d1 = 0 \<and> mvalue x n1 \<noteq> 0"
    and upper: "allows s2 (mvalue x d2 * y - mvalue x n2)"
      "0 < mvalue x d2 \<or> mvalue x d2 = 0 \<and> mvalue x n2 \<noteq> 0"
    and finite: "0 < mvalue x d1 \<or> 0 < mvalue x d2"
  shows "allows (descartes (Some (n1, d1, s1)) (Some (n2, d2, s2)) J Js c cs) (coeffs_value x y (c # cs))"
    (is "allows _ ?v")
proof (cases "has_neg s1 \<or> has_pos s2")
  case False
  obtain h w where hw: "transform n1 d1 n2 d2 c cs = (h, w)" by fastforce
  obtain f l acc where all: "judge_all J Js (hd h) (tl h) = (f, l, acc)" by (rule prod_cases3)
  have h: "hd h # tl h = h" using mform_transform [of x d1 0 d2 0 0 n1 n2 0, OF _ _ hw] by (cases h) auto
  note judged = judge_all [OF all J, unfolded h]
  have form: "allows z ?v" if "allows z (mform x h s t)" "0 < mvalue x d1 * s + mvalue x d2 * t"
    "mvalue x n1 * s + mvalue x n2 * t = y * (mvalue x d1 * s + mvalue x d2 * t)" for z s t
    using that(1,2) mform_transform [OF refl that(3) hw] by (simp add: allows_multiple)
  define s t where "s = mvalue x n2 - mvalue x d2 * y" and "t = mvalue x d1 * y - mvalue x n1"
  from False lower(1) upper(1) consider "t = 0" "has_zero s1" | "s = 0" "has_zero s2" | "0 < s" "0 < t"
    by (auto simp: allows_def s_def t_def)
  then have "allows acc ?v \<or> has_zero s1 \<and> allows f ?v \<or> has_zero s2 \<and> allows l ?v"
  proof cases
    case 1
    with lower(2) judged have "allows f ?v" by (intro form [of _ 1 0]) (auto simp: t_def mult.commute)
    with 1 show ?thesis by simp
  next
    case 2
    with upper(2) judged have "allows l ?v" by (intro form [of _ 0 1]) (auto simp: s_def)
    with 2 show ?thesis by simp
  next
    case 3
    with lower(2) upper(2) finite have "0 < mvalue x d1 * s + mvalue x d2 * t"
      by (auto simp: add_pos_pos)
    with 3 judged [of s t] have "allows acc ?v"
      by (intro form [of _ s t]) (blast, assumption, simp add: s_def t_def algebra_simps)
    then show ?thesis by simp
  qed
  with False show ?thesis by (simp add: hw all)
qed simp

definition between :: "integer \<Rightarrow> poly_end option \<Rightarrow> poly_end option \<Rightarrow> judge list \<Rightarrow> judge"
  where "between y lower upper Js p = (case next_judges by_nothing Js of (J, Ks) \<Rightarrow>
    case coeffs_in y p of c # c' # cs \<Rightarrow> descartes lower upper J Ks c (c' # cs) | _ \<Rightarrow> J p)"

lemma right_between:
  assumes fs: "facts_hold x fs" and "right x L" "right x H" and Js: "\<forall>J \<in> set Js. right x J"
  shows "right x (between y (if l = None \<and> h = None then None else end_at fs y (- 1) l L)
    (end_at fs y 1 h H) Js)" (is "right x (between y ?lower ?upper Js)")
proof -
  obtain J Ks where next_one: "next_judges by_nothing Js = (J, Ks)" by fastforce
  with Js right_nothing have J: "right x J" "\<forall>K \<in> set Ks. right x K" by (cases Js; auto)+
  have "allows (descartes ?lower ?upper J Ks c cs) (coeffs_value x (x y) (c # cs))" for c cs
  proof (cases "?lower = None \<or> ?upper = None")
    case True
    then show ?thesis by (elim disjE) (simp_all only: descartes.simps allows_simps)
  next
    case False
    then obtain n1 d1 s1 n2 d2 s2 where lower: "?lower = Some (n1, d1, s1)"
      and upper: "?upper = Some (n2, d2, s2)"
      by (metis option.exhaust prod_cases3)
    from lower have "\<not> (l = None \<and> h = None)" and "end_at fs y (- 1) l L = Some (n1, d1, s1)"
      by (simp_all split: if_splits)
    with end_at [OF fs assms(2) this(2)] end_at [OF fs assms(3) upper] show ?thesis
      unfolding lower upper by (intro descartes J) auto
  qed
  then have "coeffs_in y p = c # cs \<Longrightarrow> allows (descartes ?lower ?upper J Ks c cs) (mvalue x p)"
    for p c cs by (metis coeffs_in_value)
  with J(1) show ?thesis
    by (simp add: right_def between_def next_one split: list.split split del: if_split)
qed


subsection \<open>Reasons\<close>

datatype (plugins only: code) reason =
  R_Any | R_Fact integer | R_Both reason reason | R_Sum "tm list" "reason list"
  | R_Product "tm list" "integer list" "reason list" | R_Times tm reason reason
  | R_Reduce integer integer reason reason | R_Squares integer reason reason reason
  | R_Between integer "integer option" reason "integer option" reason "reason list"

primrec judge :: "name list \<Rightarrow> fact list \<Rightarrow> reason \<Rightarrow> judge"
where
  "judge N fs R_Any = by_nothing"
| "judge N fs (R_Fact i) = by_multiple (entry_at fs i)"
| "judge N fs (R_Both r s) = by_both (judge N fs r) (judge N fs s)"
| "judge N fs (R_Sum ts rs) = by_derived (sum_fact (map (expand_named N) ts) (map (judge N fs) rs))"
| "judge N fs (R_Product ts ns rs) =
    by_derived (product_fact (map (expand_named N) ts) ns (map (judge N fs) rs))"
| "judge N fs (R_Times t r s) = by_times (expand_named N t) (judge N fs r) (judge N fs s)"
| "judge N fs (R_Reduce y i r s) = by_reduce y (entry_at fs i) (judge N fs r) (judge N fs s)"
| "judge N fs (R_Squares y r s t) = by_squares y (judge N fs r) (judge N fs s) (judge N fs t)"
| "judge N fs (R_Between y l r h s rs) =
    between y (if l = None \<and> h = None then None else end_at fs y (- 1) l (judge N fs r))
      (end_at fs y 1 h (judge N fs s)) (map (judge N fs) rs)"

definition signs :: "name list \<Rightarrow> fact list \<Rightarrow> reason \<Rightarrow> mpoly \<Rightarrow> sign_set"
  where "signs N fs r p = ask (judge N fs r) p"

theorem signs_sound:
  assumes fs: "facts_hold x fs"
  shows "allows (signs N fs r p) (mvalue x p)"
proof -
  have "right x (judge N fs r)"
  proof (induction r)
    case (R_Sum ts rs)
    then show ?case by (auto intro!: right_derived elim!: sum_fact)
  next
    case (R_Product ts ns rs)
    then show ?case by (auto intro!: right_derived elim!: product_fact)
  next
    case (R_Between y l r h s rs)
    then show ?case unfolding judge.simps by (intro right_between fs) auto
  qed (simp_all add: fs right_nothing right_fact right_both right_times right_reduce right_squares)
  then show ?thesis by (simp add: signs_def ask)
qed

end
