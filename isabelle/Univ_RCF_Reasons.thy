section \<open>Sets of signs, and the reasons that give them\<close>

theory Univ_RCF_Reasons
  imports Univ_RCF_Expand
begin

subsection \<open>Sets of signs\<close>

datatype (plugins only: code) sign_set = Sign_Set (has_neg: bool) (has_zero: bool) (has_pos: bool)

definition allows :: "sign_set \<Rightarrow> real \<Rightarrow> bool"
  where "allows s v \<longleftrightarrow> v < 0 \<and> has_neg s \<or> v = 0 \<and> has_zero s \<or> 0 < v \<and> has_pos s"

definition "any_sign = Sign_Set True True True"
definition "no_sign = Sign_Set False False False"
definition "is_neg = Sign_Set True False False"
definition "is_nonpos = Sign_Set True True False"
definition "is_zero = Sign_Set False True False"
definition "is_nonzero = Sign_Set True False True"
definition "is_nonneg = Sign_Set False True True"
definition "is_pos = Sign_Set False False True"

definition sign_of_integer :: "integer \<Rightarrow> sign_set"
  where "sign_of_integer c = Sign_Set (c < 0) (c = 0) (0 < c)"

definition "inhabited s \<longleftrightarrow> has_neg s \<or> has_zero s \<or> has_pos s"
definition "mirrored s = Sign_Set (has_pos s) (has_zero s) (has_neg s)"
definition "other_signs s = Sign_Set (\<not> has_neg s) (\<not> has_zero s) (\<not> has_pos s)"

definition "common s t =
  Sign_Set (has_neg s \<and> has_neg t) (has_zero s \<and> has_zero t) (has_pos s \<and> has_pos t)"

definition "either s t =
  Sign_Set (has_neg s \<or> has_neg t) (has_zero s \<or> has_zero t) (has_pos s \<or> has_pos t)"

definition "among s t \<longleftrightarrow> \<not> inhabited (common s (other_signs t))"

definition "only_if b s = (if b then s else no_sign)"

definition "sign_sum s t = only_if (inhabited s \<and> inhabited t)
  (Sign_Set (has_neg s \<or> has_neg t)
    (has_zero s \<and> has_zero t \<or> has_neg s \<and> has_pos t \<or> has_pos s \<and> has_neg t)
    (has_pos s \<or> has_pos t))"

definition "sign_product s t = only_if (inhabited s \<and> inhabited t)
  (Sign_Set (has_neg s \<and> has_pos t \<or> has_pos s \<and> has_neg t) (has_zero s \<or> has_zero t)
    (has_neg s \<and> has_neg t \<or> has_pos s \<and> has_pos t))"

definition sign_power :: "sign_set \<Rightarrow> integer \<Rightarrow> sign_set"
  where "sign_power s n =
    (if n \<le> 0 then only_if (inhabited s) is_pos
     else if n mod 2 = 0 then Sign_Set False (has_zero s) (has_neg s \<or> has_pos s) else s)"

text \<open>The signs of \<open>A + B\<close>, from those of \<open>A\<close>, \<open>B\<close> and \<open>A\<^sup>2 - B\<^sup>2\<close>.\<close>

definition "sign_at_tie a b = Sign_Set (has_neg a \<and> has_neg b)
  (has_zero a \<or> has_zero b \<or> has_neg a \<and> has_pos b \<or> has_pos a \<and> has_neg b) (has_pos a \<and> has_pos b)"

definition "sign_by_squares a b d = only_if (inhabited a \<and> inhabited b)
  (either (either (only_if (has_pos d) a) (only_if (has_neg d) b))
    (only_if (has_zero d) (sign_at_tie a b)))"

lemma allows_simps [simp]:
  "allows any_sign v"
  "\<not> allows no_sign v"
  "allows is_neg v \<longleftrightarrow> v < 0"
  "allows is_nonpos v \<longleftrightarrow> v \<le> 0"
  "allows is_zero v \<longleftrightarrow> v = 0"
  "allows is_nonzero v \<longleftrightarrow> v \<noteq> 0"
  "allows is_nonneg v \<longleftrightarrow> 0 \<le> v"
  "allows is_pos v \<longleftrightarrow> 0 < v"
  "allows (sign_of_integer c) (real_of c)"
  "allows (mirrored s) v \<longleftrightarrow> allows s (- v)"
  "allows (other_signs s) v \<longleftrightarrow> \<not> allows s v"
  "allows (common s t) v \<longleftrightarrow> allows s v \<and> allows t v"
  "allows (either s t) v \<longleftrightarrow> allows s v \<or> allows t v"
  "allows (only_if b s) v \<longleftrightarrow> b \<and> allows s v"
  by (auto simp: allows_def any_sign_def no_sign_def is_neg_def is_nonpos_def is_zero_def
    is_nonzero_def is_nonneg_def is_pos_def sign_of_integer_def real_of_order mirrored_def
    other_signs_def common_def either_def only_if_def)

lemma allows_inhabited: "allows s v \<Longrightarrow> inhabited s"
  by (auto simp: allows_def inhabited_def)

lemma allows_among: "among s t \<Longrightarrow> allows s v \<Longrightarrow> allows t v"
  using allows_inhabited [of "common s (other_signs t)" v] by (auto simp: among_def)

lemma allows_sgn: "allows s (sgn v) \<longleftrightarrow> allows s v"
  by (simp add: allows_def sgn_0_0)

lemma allows_multiple: "0 < c \<Longrightarrow> allows s (c * v) \<longleftrightarrow> allows s v"
  by (simp add: allows_def zero_less_mult_iff mult_less_0_iff)

lemma allows_numer [simp]: "allows s (mvalue x (numer p)) \<longleftrightarrow> allows s (rvalue x p)"
  by (simp add: mvalue_numer allows_multiple real_denom_pos)

lemma allows_sum: "allows s v \<Longrightarrow> allows t w \<Longrightarrow> allows (sign_sum s t) (v + w)"
  by (simp add: sign_sum_def allows_inhabited) (auto simp: allows_def)

lemma allows_product: "allows s v \<Longrightarrow> allows t w \<Longrightarrow> allows (sign_product s t) (v * w)"
  by (simp add: sign_product_def allows_inhabited)
    (auto simp: allows_def zero_less_mult_iff mult_less_0_iff)

lemma allows_cancel:
  assumes "allows s (w * v)" "allows t w" "\<not> has_zero t"
  shows "allows (sign_product s t) v"
proof -
  from assms(2,3) have "0 < w * w" by (auto simp: allows_def zero_less_mult_iff)
  with allows_product [OF assms(1,2)] show ?thesis
    using allows_multiple [of "w * w" _ v] by (simp add: ac_simps)
qed

lemma allows_power:
  assumes "allows s v"
  shows "allows (sign_power s n) (v ^ nat_of_integer n)"
proof (cases "n \<le> 0")
  case False
  then have "0 < nat_of_integer n" and "n mod 2 = 0 \<longleftrightarrow> even (nat_of_integer n)"
    by (auto simp: nat_of_integer.rep_eq integer_less_eq_iff integer_eq_iff even_nat_iff)
  with False assms show ?thesis
    by (auto simp: sign_power_def allows_def zero_less_power_eq power_less_zero_eq)
qed (simp add: sign_power_def allows_inhabited [OF assms])

lemma allows_by_squares:
  assumes "allows a v" "allows b w" "allows d ((v + w) * (v - w))"
  shows "allows (sign_by_squares a b d) (v + w)"
proof -
  have "sgn (v + w) = sgn v" if "0 < (v + w) * (v - w)"
    using that by (auto simp: zero_less_mult_iff)
  moreover have "sgn (v + w) = sgn w" if "(v + w) * (v - w) < 0"
    using that by (auto simp: mult_less_0_iff)
  ultimately have "0 < (v + w) * (v - w) \<Longrightarrow> allows a (v + w)" "(v + w) * (v - w) < 0 \<Longrightarrow> allows b (v + w)"
    using assms(1,2) allows_sgn by metis+
  moreover have "allows (sign_at_tie a b) (v + w)" if "(v + w) * (v - w) = 0"
  proof -
    from that have "w = v \<or> w = - v" by auto
    with assms(1,2) show ?thesis by (auto simp: allows_def sign_at_tie_def)
  qed
  ultimately show ?thesis
    using assms(3) allows_inhabited [OF assms(1)] allows_inhabited [OF assms(2)]
    unfolding sign_by_squares_def allows_simps allows_def [of d] by blast
qed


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
