section \<open>Covers, their cells and their claims\<close>

theory Univ_RCF_Claims
  imports Univ_RCF_Signs Univ_RCF_Descartes
begin

datatype (plugins only: code) claim =
  Claim (subject: integer) (first_cell: integer) (last_cell: integer) (is_positive: bool)
    (splits: "bound list")

datatype (plugins only: code) cover =
  Cover (factors: "ipoly list") (products: "(integer \<times> integer) list list") (cuts: "bound list")
    (pivots: "integer option list") (claims: "claim list")

primrec count :: "'a list \<Rightarrow> integer"
where
  "count [] = 0"
| "count (a # xs) = count xs + 1"

definition item :: "'a list \<Rightarrow> integer \<Rightarrow> 'a"
  where "item xs k = xs ! nat (int_of_integer k)"

lemma item_code [code]: "item (a # xs) k = (if k \<le> 0 then a else item xs (k - 1))"
  by (simp add: item_def nth_Cons' integer_less_eq_iff nat_diff_distrib)

definition in_range :: "integer \<Rightarrow> integer \<Rightarrow> bool"
  where "in_range n k \<longleftrightarrow> 0 \<le> k \<and> k < n"

lemma int_count [simp]: "int_of_integer (count xs) = int (length xs)"
  by (induction xs) simp_all

lemma in_range_iff: "in_range n k \<longleftrightarrow> 0 \<le> int_of_integer k \<and> int_of_integer k < int_of_integer n"
  by (simp add: in_range_def integer_less_iff integer_less_eq_iff)

lemma item_in_set: "in_range (count xs) k \<Longrightarrow> item xs k \<in> set xs"
  by (simp add: in_range_iff item_def nat_less_iff)


subsection \<open>Well-formed covers\<close>

definition factors_ok :: "cover \<Rightarrow> bool"
  where "factors_ok C \<longleftrightarrow> list_all (\<lambda>q. 2 \<le> count q \<and> leading 0 q \<noteq> 0) (factors C)"

definition products_ok :: "cover \<Rightarrow> bool"
  where "products_ok C \<longleftrightarrow> (let n = count (factors C) in
    list_all (list_all (\<lambda>power. in_range n (fst power) \<and> 1 \<le> snd power)) (products C))"

fun ascending :: "bound list \<Rightarrow> bool"
where
  "ascending (l # u # es) \<longleftrightarrow> fst l * snd u < fst u * snd l \<and> ascending (u # es)"
| "ascending _ \<longleftrightarrow> True"

definition cuts_ok :: "cover \<Rightarrow> bool"
  where "cuts_ok C \<longleftrightarrow> list_all (\<lambda>e. 0 < snd e) (cuts C) \<and> ascending (cuts C)"

definition pivots_ok :: "cover \<Rightarrow> bool"
  where "pivots_ok C \<longleftrightarrow> (let n = count (factors C) in
    (count (pivots C) = 0 \<or> count (pivots C) = count (cuts C) + 1) \<and>
    list_all (\<lambda>p. case p of None \<Rightarrow> True | Some j \<Rightarrow> in_range n j) (pivots C))"

primrec never_pivot :: "claim \<Rightarrow> integer \<Rightarrow> integer option list \<Rightarrow> bool"
where
  "never_pivot s c [] \<longleftrightarrow> True"
| "never_pivot s c (p # ps) \<longleftrightarrow>
    (if last_cell s < c then True
     else (c < first_cell s \<or> p \<noteq> Some (subject s)) \<and> never_pivot s (c + 1) ps)"

definition claim_ok :: "cover \<Rightarrow> claim \<Rightarrow> bool"
  where "claim_ok C s \<longleftrightarrow> in_range (count (factors C)) (subject s) \<and>
    0 \<le> first_cell s \<and> first_cell s \<le> last_cell s \<and> last_cell s \<le> count (cuts C) \<and>
    list_all (\<lambda>e. 0 < snd e) (splits s) \<and> never_pivot s 0 (pivots C)"

definition well_formed :: "cover \<Rightarrow> bool"
  where "well_formed C \<longleftrightarrow>
    factors_ok C \<and> products_ok C \<and> cuts_ok C \<and> pivots_ok C \<and> list_all (claim_ok C) (claims C)"


subsection \<open>Claims\<close>

definition ends :: "cover \<Rightarrow> bound list"
  where "ends C = (- 1, 0) # cuts C @ [(1, 0)]"

definition sign_of :: "claim \<Rightarrow> integer"
  where "sign_of s = (if is_positive s then 1 else - 1)"

definition check_claim :: "cover \<Rightarrow> claim \<Rightarrow> bool"
  where "check_claim C s \<longleftrightarrow> (let es = ends C in
    check_signs (poly_scale (sign_of s) (item (factors C) (subject s)))
      (item es (first_cell s)) (splits s) (item es (last_cell s + 1)))"

definition check_claims :: "cover \<Rightarrow> bool"
  where "check_claims C \<longleftrightarrow> (if well_formed C then list_all (check_claim C) (claims C) else False)"

definition in_cell :: "cover \<Rightarrow> nat \<Rightarrow> 'a::linordered_field \<Rightarrow> bool"
  where "in_cell C c x \<longleftrightarrow> c \<le> length (cuts C) \<and>
    (\<forall>e \<in> set (take c (cuts C)). below e x) \<and> (\<forall>e \<in> set (drop c (cuts C)). above e x)"

lemma ascending_sorted:
  "ascending es \<Longrightarrow> list_all (\<lambda>e. 0 < snd e) es \<Longrightarrow> sorted (map bound_value es :: 'a::linordered_field list)"
proof (induction es rule: ascending.induct)
  case (1 l u es)
  then have "bound_value l \<le> (bound_value u :: 'a)"
    by (simp add: bound_value_def scalar_order [where 'a = 'a] field_simps)
  with 1 show ?case by (simp only: list.map sorted2) simp
qed simp_all

lemma cell_exists:
  assumes "cuts_ok C"
  obtains c where "in_cell C c x"
proof -
  have "\<exists>c \<le> length es. (\<forall>e \<in> set (take c es). below e x) \<and> (\<forall>e \<in> set (drop c es). above e x)"
    if "sorted (map bound_value es :: 'a list)" "list_all (\<lambda>e. 0 < snd e) es" for es
    using that
  proof (induction es)
    case (Cons e es)
    show ?case
    proof (cases "below e x")
      case True
      from Cons obtain c where "c \<le> length es"
        "\<forall>e \<in> set (take c es). below e x" "\<forall>e \<in> set (drop c es). above e x" by auto
      with True show ?thesis by (intro exI [of _ "Suc c"]) simp
    next
      case False
      with Cons.prems have "\<forall>e' \<in> set (e # es). above e' x"
        by (fastforce simp: finite_bound list_all_iff)
      then show ?thesis by (intro exI [of _ 0]) simp
    qed
  qed simp
  with assms ascending_sorted [where 'a = 'a] that show ?thesis unfolding cuts_ok_def in_cell_def by blast
qed

lemma lower_end: "in_cell C c x \<Longrightarrow> k \<le> c \<Longrightarrow> below (ends C ! k) x"
proof (cases k)
  case (Suc j)
  assume cell: "in_cell C c x" and "k \<le> c"
  with Suc have "j < c" "j < length (cuts C)" by (simp_all add: in_cell_def)
  then have "ends C ! k \<in> set (take c (cuts C))"
    by (auto simp: ends_def Suc nth_append in_set_conv_nth)
  with cell show ?thesis by (simp add: in_cell_def)
qed (simp add: ends_def below_def)

lemma upper_end:
  assumes cell: "in_cell C c x" and "c \<le> k" "k \<le> length (cuts C)"
  shows "above (ends C ! Suc k) x"
proof (cases "k = length (cuts C)")
  case True
  then show ?thesis by (simp add: ends_def above_def)
next
  case False
  with assms(2,3) have "ends C ! Suc k \<in> set (drop c (cuts C))"
    by (auto simp: ends_def nth_append in_set_conv_nth intro!: exI [of _ "k - c"])
  with cell show ?thesis by (simp add: in_cell_def)
qed

lemma end_denominator:
  assumes "cuts_ok C" "k \<le> Suc (length (cuts C))"
  shows "0 \<le> snd (ends C ! k)"
proof -
  from assms(2) have "ends C ! k \<in> set (ends C)" by (intro nth_mem) (simp add: ends_def)
  moreover from assms(1) have "\<forall>e \<in> set (ends C). 0 \<le> snd e"
    by (auto simp: ends_def cuts_ok_def list_all_iff)
  ultimately show ?thesis by blast
qed

theorem check_claim_sound:
  assumes "cuts_ok C" "claim_ok C s" "check_claim C s" and cell: "in_cell C c x"
    and "int_of_integer (first_cell s) \<le> int c" "int c \<le> int_of_integer (last_cell s)"
  shows "0 < scalar (sign_of s) * value_at (item (factors C) (subject s)) x"
proof -
  define k l where "k = nat (int_of_integer (first_cell s))"
    and "l = nat (int_of_integer (last_cell s))"
  from assms(2,5,6) have "k \<le> c" "c \<le> l" "l \<le> length (cuts C)"
    and next_end: "nat (int_of_integer (last_cell s) + 1) = Suc l"
    and splits: "list_all (\<lambda>e. 0 < snd e) (splits s)"
    by (auto simp: k_def l_def claim_ok_def integer_less_eq_iff)
  from assms(3) have "check_signs (poly_scale (sign_of s) (item (factors C) (subject s)))
      (ends C ! k) (splits s) (ends C ! Suc l)"
    by (simp add: check_claim_def Let_def item_def next_end k_def)
  from check_signs_sound [OF this _ lower_end [OF cell \<open>k \<le> c\<close>] splits _ upper_end [OF cell]]
  show ?thesis
    using \<open>k \<le> c\<close> \<open>c \<le> l\<close> \<open>l \<le> length (cuts C)\<close> by (simp add: end_denominator [OF assms(1)])
qed

end
