section \<open>Goals as people write them\<close>

theory Shapes
  imports "Univ_RCF.Univ_RCF"
begin

subsection \<open>Structure\<close>

lemma with_assumptions:
  fixes x :: real
  assumes "0 < x" "x < 1"
  shows "\<bar>x^3 - x\<bar> < 0.39"
  using assms by univ_rcf

lemma "\<And>t::real. 1 < t \<Longrightarrow> t < t\<^sup>2" by univ_rcf
lemma "(x::real)\<^sup>2 < 1 \<longleftrightarrow> -1 < x \<and> x < 1" by univ_rcf
lemma "\<exists>x::real. x^3 = 2 \<and> 1 < x" by univ_rcf
lemma "\<not> (\<exists>x::real. x\<^sup>2 + 1 = 0)" by univ_rcf
lemma "\<not> (\<forall>x::real. x\<^sup>2 \<noteq> 2)" by univ_rcf
lemma "(\<forall>x::real. 0 < x\<^sup>2) \<or> (\<exists>y::real. y\<^sup>2 = 3) \<and> (\<nexists>z::real. z\<^sup>2 < 0)" by univ_rcf
lemma "\<forall>x::real. (\<exists>y::real. y\<^sup>2 = 2) \<longrightarrow> 0 \<le> x\<^sup>2" by univ_rcf
lemma "\<forall>x y::real. 0 \<le> (x::real)\<^sup>2" by univ_rcf
lemma "All ((<) (0::real)) \<longleftrightarrow> False" by univ_rcf
lemma "(\<And>x::real. 0 < x\<^sup>2) \<Longrightarrow> False" by univ_rcf
lemma "(x::real) * x \<equiv> x\<^sup>2" by univ_rcf
lemma "\<And>x::real. 0 < x \<Longrightarrow> (\<And>x::real. 1 < x \<Longrightarrow> 0 < x^3)" by univ_rcf
lemma "(1::real) / 3 + 1 / 6 = 0.5" by univ_rcf
lemma "(x::real)\<^sup>2 < 0 \<Longrightarrow> False" by univ_rcf
lemma "(y::real) < 1 \<Longrightarrow> (x::real)\<^sup>2 < 0 \<Longrightarrow> False" by univ_rcf
lemma "(x::real)\<^sup>2 < 0 \<Longrightarrow> (\<And>y::real. 0 \<le> y)" by univ_rcf
lemma "(x::real)\<^sup>2 < 0 \<Longrightarrow> P" by univ_rcf
lemma "0 < (x::real) \<Longrightarrow> 0 < x^3" and "(x::real) < 0 \<Longrightarrow> x^3 < 0" by univ_rcf+

lemma unusable_premises_are_skipped:
  fixes x y :: real and n :: nat
  assumes "P x \<and> 2 < x" "n < 3" "x < y" "\<And>z. f z = z" "x \<equiv> x"
  shows "4 < x * x"
  using assms by univ_rcf

lemma any_term_is_a_variable: "2 * sin t \<le> (sin (t::real))\<^sup>2 + 1" by univ_rcf

notepad
begin
  fix a :: real
  assume "a\<^sup>2 = 2" "0 < a"
  then have "1.414 < a" by univ_rcf
end

locale large = fixes c :: real assumes large: "2 < c"
begin
lemma "c < c\<^sup>2 - 1" using large by univ_rcf
end


subsection \<open>Sets\<close>

lemma "\<forall>x\<in>{0..1::real}. x\<^sup>2 \<le> x" by univ_rcf
lemma "\<forall>x>1. (x::real) < x\<^sup>2" by univ_rcf
lemma "\<exists>x\<in>{1<..<2::real}. x\<^sup>2 = 2" by univ_rcf
lemma "x \<in> {0<..1} \<union> {2..<3} \<Longrightarrow> (x::real) \<notin> {..0} \<inter> {..<5} \<and> x \<in> {0<..} - {3..}" by univ_rcf
lemma "x \<in> {1, 2} \<longleftrightarrow> (x::real)\<^sup>2 - 3 * x + 2 = 0" by univ_rcf
lemma "{x::real. x\<^sup>2 < 1} = {-1<..<1}" by univ_rcf
lemma "{2::real..} \<subseteq> - {x. x^3 < 8}" by univ_rcf
lemma "\<forall>x\<in>UNIV. (x::real) \<notin> {}" by univ_rcf


subsection \<open>Terms\<close>

lemma "min x (1 - x) \<le> (1 / 2 :: real) \<and> 1 / 2 \<le> max x (1 - x)" by univ_rcf
lemma "0 < x \<Longrightarrow> 2 \<le> x + inverse (x::real)" by univ_rcf
lemma "x / x = (if x = 0 then 0 else (1::real))" by univ_rcf
lemma "if 0 < x then 0 < x^3 else (x::real)^3 \<le> 0" by univ_rcf
lemma "x / 0 + x / 1 + x / (-3) = 2 * (x::real) / 3" by univ_rcf
lemma "1 < x \<Longrightarrow> (x::real) powi -2 < x powi -1 \<and> x powi 0 < x powi 1 \<and> x < x powi 3" by univ_rcf
lemma "real 3 * x + of_int (-2) * x = (x::real) * real (Suc 0)" by univ_rcf
lemma "x ^ Suc (Suc 0) * x ^ (2 * 3 - 1) * x^0 = (x::real) ^ (2^3 - 1) * x ^ (1 - 2) * 1^1" by univ_rcf
lemma "x ^ Suc 0 * x ^ Suc 2 = (x::real) ^ (9 div 2)" by univ_rcf
lemma "(x::real) powi (1 - 3) = 1 / x powi (2 * 1) * real (3 - 2) * of_int (- (7 div -7))" by univ_rcf
lemma "sgn x * norm x = x \<and> dist x 1 = \<bar>1 - x::real\<bar>" by univ_rcf
lemma "let y = (x::real) - 1 in 0 \<le> y * y" by univ_rcf


subsection \<open>Certificates\<close>

lemma by_cover: "\<forall>x::real. 0 < x\<^sup>2 + 1"
  by (univ_rcf_cert "(cover 1 (factors (1 0 1)) (signs (0 0 0 + 0)))")

lemma by_root_list: "\<forall>x::real. x\<^sup>2 > 2 \<longrightarrow> x \<noteq> 0"
  by (univ_rcf_cert "[ALG [:- 2, 0, 1:] (- 3, - 1) (- 1, 0), ALG [:0, 1:] (0, 0) (0, 0),
    ALG [:- 2, 0, 1:] (1, 0) (3, - 1)]")

lemma older_spellings: "\<forall>x::real. x\<^sup>2 > 2 \<longrightarrow> x \<noteq> 0"
  by (univ_rcf_cert \<open>[ALG [:-1, 0, 1/2:] (- (3/2)) (-1), RAT (0), Alg [:-2, 0, 1:] 1 2, Rat 3]\<close>)

lemma in_any_order: "(\<exists>x::real. 5 < x) \<and> (\<exists>x::real. x < -5)"
  by (univ_rcf_cert "(point 1 -6) (point 1 6)")

lemma root_list_with_cases: "x \<noteq> 0 \<Longrightarrow> 2 \<le> \<bar>x + 1 / x::real\<bar>"
  by (univ_rcf_cert "[Rat -1, Rat 0, Rat 1]")


subsection \<open>Trust\<close>

context
  notes [[univ_rcf_oracle = false]]
begin

lemma cover_without_oracle: "0 < x \<Longrightarrow> x < 1 \<Longrightarrow> \<bar>x^3 - x\<bar> < (0.39::real)" by univ_rcf
lemma root_without_oracle: "\<exists>x::real. x\<^sup>2 = 2 \<and> 1 / x < max x 1" by univ_rcf
lemma point_without_oracle: "\<exists>x::real. 3 * x = - 12345678901234567890" by univ_rcf
lemma carries_without_oracle:
  "(x - 4294967295) * (x + 18446744073709551615) < 0 \<Longrightarrow> \<bar>x / 1023 - x / 6 + x / -341\<bar> < (2^62::real)"
  by univ_rcf

end

ML \<open>
  fun assert_oracles expected thms =
    let val found = distinct (op =) (map (#1 o #1) (Thm_Deps.all_oracles thms))
    in if found = expected then () else error ("Oracles: " ^ commas found) end;

  assert_oracles ["Code_Generator.holds"] @{thms with_assumptions by_cover by_root_list};
  assert_oracles [] @{thms cover_without_oracle root_without_oracle point_without_oracle carries_without_oracle};
  assert_oracles [] @{thms Univ_RCF_Cover.check_cover_sound Univ_RCF_Cover.check_root_sound
    Univ_RCF_Cover.check_point_sound};
\<close>


subsection \<open>The importing theory is left alone\<close>

lemma "0 \<le> (zero::real)\<^sup>2" "0 \<le> (table::real)\<^sup>2" "0 \<le> (le::real)\<^sup>2" by univ_rcf+
lemma "Pow {} = {{}}" by simp

end
