section \<open>The cover checker and its soundness\<close>

theory Univ_RCF_Cover
  imports Univ_RCF_Formula Univ_RCF_Claims
begin

subsection \<open>The table of signs\<close>

definition cell_signs :: "integer \<Rightarrow> signs"
  where "cell_signs c = (let i = 3 * c in
    Signs (between (i + 1) (i + 3)) (between i (i + 2))
      (join (between i (i + 1)) (between (i + 2) (i + 3))))"

primrec pivot_signs :: "integer \<Rightarrow> integer \<Rightarrow> integer option list \<Rightarrow> signs"
where
  "pivot_signs j c [] = unknown"
| "pivot_signs j c (p # ps) =
    (if p = Some j then merge (cell_signs c) (pivot_signs j (c + 1) ps)
     else pivot_signs j (c + 1) ps)"

primrec claimed_signs :: "integer \<Rightarrow> claim list \<Rightarrow> signs"
where
  "claimed_signs j [] = unknown"
| "claimed_signs j (s # ss) =
    (if subject s = j
     then merge (only_on (between (3 * first_cell s) (3 * last_cell s + 3))
       (constant_signs (sign_of s))) (claimed_signs j ss)
     else claimed_signs j ss)"

definition factor_signs :: "cover \<Rightarrow> integer \<Rightarrow> signs"
  where "factor_signs C j = merge (pivot_signs j 0 (pivots C)) (claimed_signs j (claims C))"

primrec factor_table :: "cover \<Rightarrow> integer \<Rightarrow> ipoly list \<Rightarrow> table"
where
  "factor_table C j [] = []"
| "factor_table C j (q # qs) = (q, factor_signs C j) # factor_table C (j + 1) qs"

fun product_signs :: "table \<Rightarrow> (integer \<times> integer) list \<Rightarrow> ipoly \<times> signs"
where
  "product_signs T [] = ([1], constant_signs 1)"
| "product_signs T ((j, e) # powers) =
    (case item T j of (q, s) \<Rightarrow> case product_signs T powers of (p, t) \<Rightarrow>
      let n = num_of_integer e in (poly_mul (poly_power q n) p, times_signs (power_signs s n) t))"

definition table :: "cover \<Rightarrow> table"
  where "table C = (let T = factor_table C 0 (factors C) in map (product_signs T) (products C) @ T)"

text \<open>The point \<open>x\<close> lies in region \<open>3 * c + r\<close>.\<close>

definition in_region :: "cover \<Rightarrow> nat \<Rightarrow> int \<Rightarrow> 'a::linordered_field \<Rightarrow> bool"
  where "in_region C c r x \<longleftrightarrow> in_cell C c x \<and> 0 \<le> r \<and> r < 3 \<and>
    (\<forall>j. c < length (pivots C) \<longrightarrow> pivots C ! c = Some j \<longrightarrow>
      sgn (value_at (item (factors C) j) x) = of_int (r - 1))"

lemma region_exists:
  assumes "cuts_ok C"
  obtains c r where "in_region C c r x"
proof -
  from assms obtain c where "in_cell C c x" by (rule cell_exists)
  define v where "v = value_at (item (factors C) (the (pivots C ! c))) x"
  from \<open>in_cell C c x\<close> have "in_region C c (if v < 0 then 0 else if v = 0 then 1 else 2) x"
    by (auto simp: in_region_def v_def)
  then show ?thesis by (rule that)
qed

lemma cell_signs_sound:
  assumes "0 \<le> r" "r < 3" "int_of_integer k = c \<Longrightarrow> sgn v = of_int (r - 1)"
  shows "describes (cell_signs k) (3 * c + r) v"
proof (cases "int_of_integer k = c")
  case True
  from assms(1,2) have "r = 0 \<or> r = 1 \<or> r = 2" by auto
  with True assms(3) show ?thesis
    by (auto simp: describes_def cell_signs_def Let_def sgn_if split: if_splits)
next
  case False
  with assms(1,2) have "3 * c + r < 3 * int_of_integer k \<or> 3 * int_of_integer k + 3 \<le> 3 * c + r"
    by linarith
  then show ?thesis by (auto simp: describes_def cell_signs_def Let_def)
qed

lemma pivot_signs_sound:
  assumes r: "0 \<le> r" "r < 3"
  shows "(\<And>n. n < length ps \<Longrightarrow> int_of_integer k + int n = c \<Longrightarrow> ps ! n = Some j \<Longrightarrow>
      sgn v = of_int (r - 1)) \<Longrightarrow> describes (pivot_signs j k ps) (3 * c + r) v"
proof (induction ps arbitrary: k)
  case (Cons p ps)
  have "describes (pivot_signs j (k + 1) ps) (3 * c + r) v"
  proof (rule Cons.IH)
    fix n
    assume "n < length ps" "int_of_integer (k + 1) + int n = c" "ps ! n = Some j"
    then show "sgn v = of_int (r - 1)" by (intro Cons.prems [of "Suc n"]) simp_all
  qed
  moreover have "describes (cell_signs k) (3 * c + r) v" if "p = Some j"
    using that by (intro cell_signs_sound [OF r] Cons.prems [of 0]) simp_all
  ultimately show ?case by simp
qed simp

lemma factor_signs_sound:
  assumes C: "check_claims C" and x: "in_region C c r x"
  shows "describes (factor_signs C j) (3 * int c + r) (value_at (item (factors C) j) x)"
    (is "describes _ ?i ?v")
proof -
  from x have cell: "in_cell C c x" and r: "0 \<le> r" "r < 3" by (simp_all add: in_region_def)
  from C have cuts: "cuts_ok C" and claims: "\<forall>s \<in> set (claims C). claim_ok C s \<and> check_claim C s"
    by (simp_all add: check_claims_def well_formed_def list_all_iff split: if_splits)
  have "describes (claimed_signs j ss) ?i ?v"
    if "\<forall>s \<in> set ss. claim_ok C s \<and> check_claim C s" for ss
    using that
  proof (induction ss)
    case (Cons s ss)
    have "describes (constant_signs (sign_of s)) ?i ?v"
      if "subject s = j" "has (between (3 * first_cell s) (3 * last_cell s + 3)) ?i"
    proof -
      from that(2) r have
        "int_of_integer (first_cell s) \<le> int c" "int c \<le> int_of_integer (last_cell s)"
        by simp_all
      with Cons.prems check_claim_sound [OF cuts _ _ cell, of s] that(1)
      have "0 < scalar (sign_of s) * ?v" by simp
      then show ?thesis by (auto simp: sign_of_def describes_def constant_signs_def)
    qed
    with Cons show ?case by simp
  qed simp
  moreover have "describes (pivot_signs j 0 (pivots C)) ?i ?v"
    using x by (intro pivot_signs_sound [OF r]) (simp add: in_region_def)
  ultimately show ?thesis using claims by (simp add: factor_signs_def)
qed

lemma length_factor_table [simp]: "length (factor_table C j qs) = length qs"
  by (induction qs arbitrary: j) simp_all

lemma nth_factor_table:
  "n < length qs \<Longrightarrow> factor_table C j qs ! n = (qs ! n, factor_signs C (j + of_nat n))"
proof (induction qs arbitrary: j n)
  case (Cons q qs)
  then show ?case by (cases n) (simp_all add: add.assoc)
qed simp

lemma product_signs_sound:
  assumes T: "table_holds T i x"
  shows "\<forall>power \<in> set powers. in_range (count T) (fst power) \<Longrightarrow>
    describes (snd (product_signs T powers)) i (value_at (fst (product_signs T powers)) x)"
proof (induction powers)
  case Nil
  from describes_constant [of 1, where 'a = 'a] show ?case by simp
next
  case (Cons power powers)
  obtain j e q s where power: "power = (j, e)" and item: "item T j = (q, s)"
    by (metis prod.exhaust)
  with Cons.prems item_in_set [of T j] T have "describes s i (value_at q x)"
    by (auto simp: table_holds_def)
  with Cons show ?case
    by (simp add: power item Let_def case_prod_beta describes_times describes_power)
qed

theorem table_sound:
  assumes C: "check_claims C" and x: "in_region C c r x"
  shows "table_holds (table C) (3 * int c + r) x"
proof -
  define T where "T = factor_table C 0 (factors C)"
  have "describes (snd (T ! n)) (3 * int c + r) (value_at (fst (T ! n)) x)" if "n < length T" for n
    using that factor_signs_sound [OF C x, of "of_nat n"]
    by (simp add: T_def nth_factor_table item_def)
  then have T: "table_holds T (3 * int c + r) x"
    by (simp add: table_holds_def all_set_conv_all_nth case_prod_beta)
  have "count T = count (factors C)" by (simp add: T_def integer_eq_iff)
  with C have "\<forall>powers \<in> set (products C). \<forall>power \<in> set powers. in_range (count T) (fst power)"
    by (simp add: check_claims_def well_formed_def products_ok_def Let_def list_all_iff
      split: if_splits)
  with product_signs_sound [OF T] have
    "table_holds (map (product_signs T) (products C)) (3 * int c + r) x"
    by (simp add: table_holds_def case_prod_beta)
  with T show ?thesis by (simp add: table_def table_holds_def ball_Un Let_def flip: T_def)
qed


subsection \<open>The three checks\<close>

text \<open>The regions of \<open>m\<close> on which \<open>F\<close> is not known to have the value \<open>v\<close>.\<close>

definition undecided :: "table \<Rightarrow> ratio \<Rightarrow> formula \<Rightarrow> bool \<Rightarrow> mask \<Rightarrow> mask"
  where "undecided T X F v m = (case truth T X F of (t, f) \<Rightarrow> meet m (complement (if v then t else f)))"

definition undecided_in :: "cover \<Rightarrow> formula \<Rightarrow> bool \<Rightarrow> mask \<Rightarrow> mask"
  where "undecided_in C = undecided (table C) ([0, 1], [1])"

definition all_regions :: "cover \<Rightarrow> mask"
  where "all_regions C = between 0 (3 * count (cuts C) + 3)"

definition check_cover :: "cover \<Rightarrow> formula \<Rightarrow> bool \<Rightarrow> bool"
  where "check_cover C F v \<longleftrightarrow>
    (if check_claims C then is_void (undecided_in C F v (all_regions C)) else False)"

definition changes_sign :: "cover \<Rightarrow> bool"
  where "changes_sign C \<longleftrightarrow>
    (if count (cuts C) = 2 \<and> count (pivots C) = 3 then
      case item (pivots C) 1 of
        None \<Rightarrow> False
      | Some j \<Rightarrow> fst (value_at_bound (item (factors C) j) (item (cuts C) 0)) *
          fst (value_at_bound (item (factors C) j) (item (cuts C) 1)) < 0
    else False)"

definition check_root :: "cover \<Rightarrow> formula \<Rightarrow> bool \<Rightarrow> bool"
  where "check_root C F v \<longleftrightarrow>
    (if check_claims C then changes_sign C \<and> is_void (undecided_in C F v (between 4 5)) else False)"

definition check_point :: "bound \<Rightarrow> formula \<Rightarrow> bool \<Rightarrow> bool"
  where "check_point e F v \<longleftrightarrow>
    0 < snd e \<and> is_void (undecided [] ([fst e], [snd e]) F v (between 0 1))"

lemma undecided_sound:
  assumes "is_void (undecided T X F v m)" "has m i" "table_holds T i x" "represents x x X"
  shows "is_true F x \<longleftrightarrow> v"
  using is_void_has [OF assms(1), of i] assms(2) truth_sound [OF assms(3,4), of F]
  by (auto simp: undecided_def split: prod.splits if_splits)

lemma undecided_in_sound:
  assumes "check_claims C" "in_region C c r x"
    and "is_void (undecided_in C F v m)" "has m (3 * int c + r)"
  shows "is_true F x \<longleftrightarrow> v"
  using assms(3,4) table_sound [OF assms(1,2)] unfolding undecided_in_def
  by (rule undecided_sound) simp

theorem check_cover_sound:
  assumes "check_cover C F v"
  shows "is_true F x \<longleftrightarrow> v"
proof -
  from assms have C: "check_claims C" and void: "is_void (undecided_in C F v (all_regions C))"
    by (simp_all add: check_cover_def split: if_splits)
  from C have "cuts_ok C" by (simp add: check_claims_def well_formed_def split: if_splits)
  then obtain c r where x: "in_region C c r x" by (rule region_exists)
  then have "has (all_regions C) (3 * int c + r)"
    by (auto simp: all_regions_def in_region_def in_cell_def)
  with C x void show ?thesis by (rule undecided_in_sound)
qed

lemma root_between:
  assumes "0 < snd l" "0 < snd u" "bound_value l \<le> (bound_value u :: real)"
    and "fst (value_at_bound q l) * fst (value_at_bound q u) < 0"
  obtains x :: real where "bound_value l \<le> x" "x \<le> bound_value u" "value_at q x = 0"
proof -
  have sign: "real_of (fst (value_at_bound q e)) < 0 \<longleftrightarrow> value_at q (bound_value e :: real) < 0"
    "0 < real_of (fst (value_at_bound q e)) \<longleftrightarrow> 0 < value_at q (bound_value e :: real)"
    if "0 < snd e" for e
  proof -
    from value_at_bound [OF that, of q, where 'a = real] have "0 < real_of (snd (value_at_bound q e))"
      and "value_at q (bound_value e :: real) = bound_value (value_at_bound q e)"
      by (simp_all add: real_of_order)
    then show "real_of (fst (value_at_bound q e)) < 0 \<longleftrightarrow> value_at q (bound_value e :: real) < 0"
      "0 < real_of (fst (value_at_bound q e)) \<longleftrightarrow> 0 < value_at q (bound_value e :: real)"
      by (simp_all add: bound_value_def divide_less_0_iff zero_less_divide_iff)
  qed
  from assms(4) have "real_of (fst (value_at_bound q l)) * real_of (fst (value_at_bound q u)) < 0"
    by (simp add: real_of_order)
  then have "value_at q (bound_value l :: real) \<le> 0 \<and> 0 \<le> value_at q (bound_value u :: real) \<or>
      value_at q (bound_value u :: real) \<le> 0 \<and> 0 \<le> value_at q (bound_value l :: real)"
    by (auto simp: mult_less_0_iff sign [OF assms(1)] sign [OF assms(2)])
  then have "\<exists>x::real. bound_value l \<le> x \<and> x \<le> bound_value u \<and> value_at q x = 0"
    using IVT [of "value_at q" "bound_value l" 0 "bound_value u"]
      IVT2 [of "value_at q" "bound_value u" 0 "bound_value l"] assms(3) isCont_value
    by blast
  with that show ?thesis by blast
qed

theorem check_root_sound:
  assumes "check_root C F v"
  shows "\<exists>x::real. is_true F x \<longleftrightarrow> v"
proof -
  from assms have C: "check_claims C" and "changes_sign C"
    and void: "is_void (undecided_in C F v (between 4 5))"
    by (simp_all add: check_root_def split: if_splits)
  from \<open>changes_sign C\<close> have "length (cuts C) = 2"
    by (simp add: changes_sign_def integer_eq_iff split: if_splits)
  then obtain l u where cuts: "cuts C = [l, u]"
    by (auto simp only: numeral_2_eq_2 length_Suc_conv length_0_conv)
  from \<open>changes_sign C\<close> obtain j where pivots: "pivots C ! 1 = Some j" and change:
    "fst (value_at_bound (item (factors C) j) l) * fst (value_at_bound (item (factors C) j) u) < 0"
    by (auto simp: changes_sign_def cuts item_def split: if_splits option.splits)
  from C have "cuts_ok C" by (simp add: check_claims_def well_formed_def split: if_splits)
  with ascending_sorted [of "[l, u]", where 'a = real]
  have lu: "0 < snd l" "0 < snd u" "bound_value l \<le> (bound_value u :: real)"
    by (simp_all add: cuts_ok_def cuts)
  obtain x :: real where "bound_value l \<le> x" "x \<le> bound_value u" "value_at (item (factors C) j) x = 0"
    using lu change by (rule root_between)
  with lu pivots have "in_region C 1 1 x" by (simp add: in_region_def in_cell_def cuts finite_bound)
  from undecided_in_sound [OF C this void] show ?thesis by auto
qed

theorem check_point_sound:
  assumes "check_point e F v"
  shows "is_true F (bound_value e :: 'a::linordered_field) \<longleftrightarrow> v"
proof -
  from assms have "(0::'a) < scalar (snd e)"
    and void: "is_void (undecided [] ([fst e], [snd e]) F v (between 0 1))"
    by (simp_all add: check_point_def scalar_order [where 'a = 'a])
  then show ?thesis
    by (intro undecided_sound [OF void, of 0]) (simp_all add: table_holds_def bound_value_def)
qed


subsection \<open>Why a cover was refused\<close>

text \<open>This serves error messages only. No theorem depends on it.\<close>

datatype (plugins only: code) fault = No_Fault | Bad_Factors | Bad_Products | Bad_Cuts | Bad_Pivots
  | Bad_Claim integer | Wrong_Sign integer | No_Sign_Change | Undecided integer

primrec first_failing :: "(claim \<Rightarrow> bool) \<Rightarrow> integer \<Rightarrow> claim list \<Rightarrow> integer option"
where
  "first_failing P k [] = None"
| "first_failing P k (s # ss) = (if P s then first_failing P (k + 1) ss else Some k)"

primrec first_undecided :: "integer \<Rightarrow> mask \<Rightarrow> fault"
where
  "first_undecided i (Rest b) = (if b then Undecided i else No_Fault)"
| "first_undecided i (Upto k b m) = (if b then Undecided i else first_undecided k m)"

definition fault :: "bool \<Rightarrow> cover \<Rightarrow> formula \<Rightarrow> bool \<Rightarrow> fault"
  where "fault is_root C F v =
    (if \<not> factors_ok C then Bad_Factors
     else if \<not> products_ok C then Bad_Products
     else if \<not> cuts_ok C then Bad_Cuts
     else if \<not> pivots_ok C then Bad_Pivots
     else case first_failing (claim_ok C) 0 (claims C) of Some k \<Rightarrow> Bad_Claim k
       | None \<Rightarrow> (case first_failing (check_claim C) 0 (claims C) of Some k \<Rightarrow> Wrong_Sign k
         | None \<Rightarrow> if is_root \<and> \<not> changes_sign C then No_Sign_Change
           else first_undecided 0
             (undecided_in C F v (if is_root then between 4 5 else all_regions C))))"

end
