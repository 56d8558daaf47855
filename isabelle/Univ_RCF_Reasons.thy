section \<open>The reasons that give a polynomial its signs\<close>

theory Univ_RCF_Reasons
  imports Univ_RCF_Expand
begin

subsection \<open>Facts and judges\<close>

type_synonym fact = "mpoly \<times> sign_set"

definition facts_hold :: "valuation \<Rightarrow> fact list \<Rightarrow> bool"
  where "facts_hold x fs \<longleftrightarrow> (\<forall>(p, s) \<in> set fs. allows s (mvalue x p))"

lemma facts_hold_entry: "facts_hold x fs \<Longrightarrow> entry_at fs i = Some (p, s) \<Longrightarrow> allows s (mvalue x p)"
  by (auto simp: facts_hold_def dest: entry_at_in_set)

text \<open>A reason becomes a \<open>judge\<close>, so that its terms are expanded once however often it is asked.\<close>

type_synonym judge = "mpoly \<Rightarrow> sign_set"

definition right :: "valuation \<Rightarrow> judge \<Rightarrow> bool"
  where "right x J \<longleftrightarrow> (\<forall>p. allows (J p) (mvalue x p))"

primrec ask :: "judge \<Rightarrow> mpoly \<Rightarrow> sign_set"
where
  "ask J (Coeff c) = sign_of_integer c"
| "ask J (Horner p v q) = J (Horner p v q)"

lemma ask: "right x J \<Longrightarrow> allows (ask J p) (mvalue x p)"
  by (cases p) (simp_all add: right_def del: mvalue.simps(2))

lemma ask_numer: "right x J \<Longrightarrow> allows (ask J (numer p)) (rvalue x p)"
  using ask [of x J "numer p"] by simp

definition by_nothing :: judge
  where "by_nothing p = any_sign"

definition by_both :: "judge \<Rightarrow> judge \<Rightarrow> judge"
  where "by_both J K p = common (J p) (K p)"

fun by_multiple :: "fact option \<Rightarrow> judge"
where
  "by_multiple None p = any_sign"
| "by_multiple (Some (q, s)) p = (let a = mlead q; b = mlead p in
    if same_multiple a p b q then if 0 < a * b then s else if a * b < 0 then mirrored s else any_sign
    else any_sign)"

lemma right_nothing: "right x by_nothing"
  by (simp add: right_def by_nothing_def)

lemma right_both: "right x J \<Longrightarrow> right x K \<Longrightarrow> right x (by_both J K)"
  by (simp add: right_def by_both_def)

lemma allows_proportional:
  assumes "a * v = b * w" "allows s w"
  shows "0 < a * b \<Longrightarrow> allows s v" and "a * b < 0 \<Longrightarrow> allows s (- v)"
proof -
  have v: "v = (b / a) * w" if "a \<noteq> 0" using that assms(1) by (simp add: field_simps)
  show "allows s v" if "0 < a * b"
    using that v assms(2) allows_multiple [of "b / a" s w]
    by (auto simp: zero_less_mult_iff zero_less_divide_iff)
  show "allows s (- v)" if "a * b < 0"
    using that v assms(2) allows_multiple [of "- (b / a)" s w]
    by (auto simp: mult_less_0_iff divide_less_0_iff)
qed

lemma right_multiple:
  assumes "\<And>q s. f = Some (q, s) \<Longrightarrow> allows s (mvalue x q)"
  shows "right x (by_multiple f)"
proof (cases f)
  case (Some g)
  obtain q s where g: "g = (q, s)" by fastforce
  with Some assms have "allows s (mvalue x q)" by simp
  from allows_proportional [OF same_multiple this] show ?thesis
    by (simp add: right_def Some g Let_def real_of_order)
qed (simp add: right_def)

lemma right_fact: "facts_hold x fs \<Longrightarrow> right x (by_multiple (entry_at fs i))"
  by (rule right_multiple) (rule facts_hold_entry)


subsection \<open>Sums and products\<close>

fun sum_fact :: "rpoly option list \<Rightarrow> judge list \<Rightarrow> (rpoly \<times> sign_set) option"
where
  "sum_fact [] Js = Some (whole 0, is_zero)"
| "sum_fact (u # us) [] = None"
| "sum_fact (u # us) (J # Js) =
    lift2 (\<lambda>p (q, s). Some (p + q, sign_sum (ask J (numer p)) s)) u (sum_fact us Js)"

fun product_fact :: "rpoly option list \<Rightarrow> integer list \<Rightarrow> judge list \<Rightarrow> (rpoly \<times> sign_set) option"
where
  "product_fact [] ns Js = Some (whole 1, is_pos)"
| "product_fact (u # us) (n # ns) (J # Js) =
    lift2 (\<lambda>p (q, s). Some (rpower p n * q, sign_product (sign_power (ask J (numer p)) n) s))
      u (product_fact us ns Js)"
| "product_fact _ _ _ = None"

definition by_derived :: "(rpoly \<times> sign_set) option \<Rightarrow> judge"
  where "by_derived f = by_multiple (map_option (apfst numer) f)"

lemma right_derived: "(\<And>q s. f = Some (q, s) \<Longrightarrow> allows s (rvalue x q)) \<Longrightarrow> right x (by_derived f)"
  unfolding by_derived_def by (rule right_multiple) auto

lemma sum_fact: "sum_fact us Js = Some (q, s) \<Longrightarrow> \<forall>J \<in> set Js. right x J \<Longrightarrow> allows s (rvalue x q)"
  by (induction us Js arbitrary: q s rule: sum_fact.induct)
    (auto simp: lift2_Some intro!: allows_sum ask_numer)

lemma product_fact:
  "product_fact us ns Js = Some (q, s) \<Longrightarrow> \<forall>J \<in> set Js. right x J \<Longrightarrow> allows s (rvalue x q)"
  by (induction us ns Js arbitrary: q s rule: product_fact.induct)
    (auto simp: lift2_Some intro!: allows_product allows_power ask_numer)

fun by_times :: "rpoly option \<Rightarrow> judge \<Rightarrow> judge \<Rightarrow> judge"
where
  "by_times None J K p = any_sign"
| "by_times (Some t) J K p = (let s = ask J (numer t) in
    if has_zero s then any_sign else sign_product (ask K (mmul (numer t) p)) s)"

lemma right_times:
  assumes "right x J" "right x K"
  shows "right x (by_times u J K)"
proof (cases u)
  case (Some t)
  have "allows (ask K (mmul (numer t) p)) (mvalue x (numer t) * mvalue x p)" for p
    using ask [OF assms(2), of "mmul (numer t) p"] by simp
  from allows_cancel [OF this ask [OF assms(1)]] show ?thesis by (simp add: right_def Some Let_def)
qed (simp add: right_def)


subsection \<open>Removing a name by an equation or by squares\<close>

text \<open>Each round multiplies by \<open>c\<close> and cancels the term of degree \<open>j + e\<close>, for \<open>j\<close> down to 0.\<close>

primrec remainder :: "integer \<Rightarrow> mpoly \<Rightarrow> integer \<Rightarrow> mpoly \<Rightarrow> nat \<Rightarrow> mpoly \<Rightarrow> mpoly"
where
  "remainder y E e c 0 p = p"
| "remainder y E e c (Suc j) p = remainder y E e c j (let k = integer_of_nat j in
    case entry_at (coeffs_in y p) (k + e) of
      None \<Rightarrow> mmul c p
    | Some l \<Rightarrow> msub (mmul c p) (mmul (mmul l (numer (rpower (rvar y) k))) E))"

lemma remainder: "mvalue x E = 0 \<Longrightarrow> mvalue x (remainder y E e c k p) = mvalue x c ^ k * mvalue x p"
  by (induction k arbitrary: p) (simp_all add: Let_def split: option.split)

fun by_reduce :: "integer \<Rightarrow> fact option \<Rightarrow> judge \<Rightarrow> judge \<Rightarrow> judge"
where
  "by_reduce y None J K p = any_sign"
| "by_reduce y (Some (E, z)) J K p =
    (let cs = coeffs_in y E; e = count cs - 1; k = count (coeffs_in y p) - e in
      if z \<noteq> is_zero \<or> e < 1 then any_sign
      else if k \<le> 0 then K p
      else let s = ask J (last cs) in
        if has_zero s then any_sign
        else sign_product (ask K (remainder y E e (last cs) (nat_of_integer k) p)) (sign_power s k))"

lemma right_reduce:
  assumes fs: "facts_hold x fs" and J: "right x J" and K: "right x K"
  shows "right x (by_reduce y (entry_at fs i) J K)"
proof (cases "entry_at fs i")
  case (Some f)
  obtain E z where f: "f = (E, z)" by fastforce
  have "allows (sign_product (ask K (remainder y E e c (nat_of_integer k) p)) (sign_power (ask J c) k))
      (mvalue x p)" if "z = is_zero" "\<not> has_zero (ask J c)" for e c k p
  proof (rule allows_cancel [OF _ allows_power [OF ask [OF J]]])
    from facts_hold_entry [OF fs Some [unfolded f]] that have "mvalue x E = 0" by simp
    with ask [OF K, of "remainder y E e c (nat_of_integer k) p"]
    show "allows (ask K (remainder y E e c (nat_of_integer k) p))
      (mvalue x c ^ nat_of_integer k * mvalue x p)" by (simp add: remainder)
    from that show "\<not> has_zero (sign_power (ask J c) k)"
      by (simp add: sign_power_def only_if_def is_pos_def no_sign_def)
  qed
  with K show ?thesis by (simp add: right_def Some f Let_def)
qed (simp add: right_def)

definition by_squares :: "integer \<Rightarrow> judge \<Rightarrow> judge \<Rightarrow> judge \<Rightarrow> judge"
  where "by_squares y J K L p = (let a = hd (coeffs_in y p); b = msub p a in
    sign_by_squares (ask J a) (ask K b) (ask L (msub (mmul a a) (mmul b b))))"

lemma right_squares:
  assumes "right x J" "right x K" "right x L"
  shows "right x (by_squares y J K L)"
proof -
  have "allows (sign_by_squares (ask J a) (ask K b) (ask L (msub (mmul a a) (mmul b b))))
      (mvalue x a + mvalue x b)" for a b
    using ask [OF assms(3), of "msub (mmul a a) (mmul b b)"]
    by (intro allows_by_squares ask assms) (simp add: algebra_simps)
  from this [of "hd (coeffs_in y p)" "msub p (hd (coeffs_in y p))" for p] show ?thesis
    by (simp add: right_def by_squares_def Let_def)
qed

end
