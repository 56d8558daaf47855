section \<open>Notation that is unfolded before a goal is read again\<close>

theory Univ_RCF_Notation
  imports Univ_RCF_Rules
begin

lemma all_intro: "(\<And>x. P x) \<Longrightarrow> All P"
  by (rule allI)

lemma extensionality: "(\<forall>x. x \<in> S \<longleftrightarrow> P x) \<equiv> S = Collect P" "\<forall>x. f x = g x \<equiv> f = g"
  by (simp_all add: set_eq_iff fun_eq_iff)

lemma by_cases: "\<not> Q False \<Longrightarrow> Q thesis \<Longrightarrow> thesis"
  by (cases thesis) simp_all


subsection \<open>Casts\<close>

text \<open>A strict comparison of whole numbers keeps its gap of 1.\<close>

lemma whole_comparisons:
  fixes m n :: nat and k l :: int
  shows "\<not> m < n \<longleftrightarrow> of_nat n \<le> (of_nat m :: 'a::linordered_field)"
    and "\<not> m \<le> n \<longleftrightarrow> of_nat n + 1 \<le> (of_nat m :: 'a)"
    and "m \<noteq> n \<longleftrightarrow> of_nat m + 1 \<le> (of_nat n :: 'a) \<or> of_nat n + 1 \<le> (of_nat m :: 'a)"
    and "m < n \<longleftrightarrow> of_nat m + 1 \<le> (of_nat n :: 'a)"
    and "m \<le> n \<longleftrightarrow> of_nat m \<le> (of_nat n :: 'a)"
    and "m = n \<longleftrightarrow> of_nat m = (of_nat n :: 'a)"
    and "\<not> k < l \<longleftrightarrow> of_int l \<le> (of_int k :: 'a)"
    and "\<not> k \<le> l \<longleftrightarrow> of_int l + 1 \<le> (of_int k :: 'a)"
    and "k \<noteq> l \<longleftrightarrow> of_int k + 1 \<le> (of_int l :: 'a) \<or> of_int l + 1 \<le> (of_int k :: 'a)"
    and "k < l \<longleftrightarrow> of_int k + 1 \<le> (of_int l :: 'a)"
    and "k \<le> l \<longleftrightarrow> of_int k \<le> (of_int l :: 'a)"
    and "k = l \<longleftrightarrow> of_int k = (of_int l :: 'a)"
proof -
  have gaps: "of_nat a + 1 \<le> (of_nat b :: 'a) \<longleftrightarrow> a < b" "of_int c + 1 \<le> (of_int d :: 'a) \<longleftrightarrow> c < d"
    for a b c d
    using of_nat_le_iff [of "a + 1" b, where 'a = 'a] of_int_le_iff [of "c + 1" d, where 'a = 'a]
    by (auto simp only: of_nat_add of_nat_1 of_int_add of_int_1)
  show "\<not> m \<le> n \<longleftrightarrow> of_nat n + 1 \<le> (of_nat m :: 'a)" "m < n \<longleftrightarrow> of_nat m + 1 \<le> (of_nat n :: 'a)"
    "m \<noteq> n \<longleftrightarrow> of_nat m + 1 \<le> (of_nat n :: 'a) \<or> of_nat n + 1 \<le> (of_nat m :: 'a)"
    "\<not> k \<le> l \<longleftrightarrow> of_int l + 1 \<le> (of_int k :: 'a)" "k < l \<longleftrightarrow> of_int k + 1 \<le> (of_int l :: 'a)"
    "k \<noteq> l \<longleftrightarrow> of_int k + 1 \<le> (of_int l :: 'a) \<or> of_int l + 1 \<le> (of_int k :: 'a)"
    unfolding gaps by auto
qed auto

lemma casts:
  "of_nat (m - n) = (max 0 (of_nat m - of_nat n) :: 'a::linordered_field)"
  "of_nat (nat k) = (max 0 (of_int k) :: 'a)"
  "of_int \<bar>k\<bar> = (\<bar>of_int k\<bar> :: 'a)"
  by (simp_all add: max_def of_nat_diff)

lemma rational_comparisons:
  "q < r \<longleftrightarrow> real_of_rat q < of_rat r"
  "q \<le> r \<longleftrightarrow> real_of_rat q \<le> of_rat r"
  "q = r \<longleftrightarrow> real_of_rat q = of_rat r"
  "real_of_rat \<bar>q\<bar> = \<bar>of_rat q\<bar>"
  "real_of_rat (max q r) = max (of_rat q) (of_rat r)"
  "real_of_rat (min q r) = min (of_rat q) (of_rat r)"
  by (simp_all add: of_rat_less of_rat_less_eq max_def min_def)

lemmas rational_casts = rational_comparisons of_rat_add of_rat_diff of_rat_mult of_rat_power
  of_rat_inverse of_rat_of_nat_eq of_rat_of_int_eq

text \<open>What is known of a term that is otherwise opaque.\<close>

lemma not_negative:
  "0 \<le> (of_nat n :: 'a::linordered_field)"
  "0 \<le> norm (v :: 'b::real_normed_vector)"
  "0 \<le> dist (p :: 'c::metric_space) q"
  by simp_all

lemma choose_fact: "numeral n choose numeral k =
    (if numeral k \<le> (numeral n :: nat)
     then fact (numeral n) div (fact (numeral k) * fact (numeral n - numeral k)) else 0)"
  by (simp add: binomial_fact' not_le)


subsection \<open>Finite sets\<close>

definition splits_into :: "'a set \<Rightarrow> 'a set \<Rightarrow> 'a \<Rightarrow> bool"
  where "splits_into S R a \<longleftrightarrow> finite R \<and> a \<notin> R \<and> S = insert a R"

lemma splits_intoI:
  "m \<le> n \<Longrightarrow> n + 1 = n' \<Longrightarrow> splits_into {m..<n'} {m..<n} (n :: nat)"
  "k \<le> l \<Longrightarrow> l + 1 = l' \<Longrightarrow> splits_into {k..<l'} {k..<l} (l :: int)"
  "finite R \<Longrightarrow> a \<notin> R \<Longrightarrow> splits_into (insert a R) R a"
  by (auto simp: splits_into_def)

lemma split_off:
  assumes "splits_into S R a"
  shows "sum f S \<equiv> sum f R + f a" "prod g S \<equiv> prod g R * g a"
    and "Ball S P \<equiv> Ball R P \<and> P a" "Bex S P \<equiv> Bex R P \<or> P a"
  using assms by (auto simp: atomize_eq splits_into_def ac_simps)

lemma finite_sets:
  "sum f {} = 0" "prod g {} = 1"
  "Ball {} P \<longleftrightarrow> True" "Ball (insert a A) P \<longleftrightarrow> P a \<and> Ball A P"
  "Bex {} P \<longleftrightarrow> False" "Bex (insert a A) P \<longleftrightarrow> P a \<or> Bex A P"
  by simp_all

lemma bounded_naturals:
  fixes k :: nat
  shows "(\<forall>n < k. P n) \<longleftrightarrow> Ball {..<k} P" "(\<forall>n \<le> k. P n) \<longleftrightarrow> Ball {..k} P"
    and "(\<exists>n < k. P n) \<longleftrightarrow> Bex {..<k} P" "(\<exists>n \<le> k. P n) \<longleftrightarrow> Bex {..k} P"
  by auto

lemmas plain_notation = finite_sets image_iff o_apply id_apply


subsection \<open>Counting solutions\<close>

primrec ascending_from :: "real set \<Rightarrow> nat \<Rightarrow> real \<Rightarrow> bool"
where
  "ascending_from S 0 l \<longleftrightarrow> True"
| "ascending_from S (Suc n) l \<longleftrightarrow> (\<exists>x. l < x \<and> x \<in> S \<and> ascending_from S n x)"

lemma least_and_rest:
  fixes S :: "real set"
  shows "(\<exists>A \<subseteq> S. finite A \<and> card A = Suc n) \<longleftrightarrow> (\<exists>x \<in> S. \<exists>A \<subseteq> S \<inter> {x<..}. finite A \<and> card A = n)"
proof safe
  fix A assume A: "A \<subseteq> S" "finite A" "card A = Suc n"
  then have "Min A \<in> A" by (intro Min_in) auto
  moreover from A have "A - {Min A} \<subseteq> S \<inter> {Min A<..}" by (auto simp: less_le)
  ultimately show "\<exists>x \<in> S. \<exists>A \<subseteq> S \<inter> {x<..}. finite A \<and> card A = n"
    using A by (intro bexI [of _ "Min A"] exI [of _ "A - {Min A}"]) auto
next
  fix x A assume "x \<in> S" "A \<subseteq> S \<inter> {x<..}" "finite A"
  moreover from this have "x \<notin> A" by auto
  ultimately show "\<exists>B \<subseteq> S. finite B \<and> card B = Suc (card A)"
    by (intro exI [of _ "insert x A"]) auto
qed

lemma ascending_from_iff: "ascending_from S n l \<longleftrightarrow> (\<exists>A \<subseteq> S \<inter> {l<..}. finite A \<and> card A = n)"
proof (induction n arbitrary: l)
  case (Suc n)
  have "l < x \<Longrightarrow> S \<inter> {l<..} \<inter> {x<..} = S \<inter> {x<..}" for x by auto
  then show ?case
    unfolding ascending_from.simps least_and_rest Suc by (metis IntD1 IntD2 IntI greaterThan_iff)
qed (intro iffI exI [of _ "{}"]; simp)

lemma card_eq_Suc:
  "card S = Suc n \<longleftrightarrow> (\<exists>x. x \<in> S \<and> ascending_from S n x) \<and> \<not> (\<exists>x. x \<in> S \<and> ascending_from S (Suc n) x)"
proof -
  have at_least: "(\<exists>x. x \<in> S \<and> ascending_from S k x) \<longleftrightarrow> infinite S \<or> Suc k \<le> card S" for k
  proof -
    have "(\<exists>x. x \<in> S \<and> ascending_from S k x) \<longleftrightarrow> (\<exists>A \<subseteq> S. finite A \<and> card A = Suc k)"
      unfolding ascending_from_iff least_and_rest by blast
    also have "\<dots> \<longleftrightarrow> infinite S \<or> Suc k \<le> card S"
      by (metis card_mono infinite_arbitrarily_large obtain_subset_with_card_n)
    finally show ?thesis .
  qed
  show ?thesis unfolding at_least by (cases "finite S") auto
qed

lemma counting:
  "card (S :: real set) = 0 \<longleftrightarrow> (\<forall>x. x \<notin> S) \<or> infinite S"
  "(\<exists>!x. P x) \<longleftrightarrow> (\<exists>x. P x) \<and> (\<forall>x x'. P x \<longrightarrow> P x' \<longrightarrow> x = x')"
  by (auto simp: card_eq_0_iff)

end
