section \<open>Goals as they arise in the middle of a proof\<close>

theory Midproof
  imports "Univ_RCF.Univ_RCF"
begin

subsection \<open>Combinators\<close>

lemma "rev (rev xs) = xs" by (univ_rcf | simp)
lemma "(x::real) = y \<Longrightarrow> f x = f y" by (univ_rcf?) simp
lemma "0 \<le> (x::real)\<^sup>2" "0 < (x::real)\<^sup>2 + 1" "rev [] = []" by univ_rcf+ simp
lemma "0 \<le> (x::real)\<^sup>2" by (univ_rcf_cert "(point 1 0)" | simp)
lemma "0 \<le> (x::real)\<^sup>2" by (univ_rcf_cert "(" | simp)
lemma "(1::real) < 2 \<and> rev [] = []" by (rule conjI; (univ_rcf | simp))


subsection \<open>Casts\<close>

lemma "real n + 1 > 0" by univ_rcf
lemma "real n / (real n + 1) < 1" by univ_rcf
lemma "real n / real (Suc n) < 1" by univ_rcf
lemma "3 \<le> n \<Longrightarrow> 2 * real n + 1 < (real n)\<^sup>2" by univ_rcf
lemma "2 < n \<Longrightarrow> 9 \<le> (real n)\<^sup>2" by univ_rcf
lemma "n \<noteq> 0 \<Longrightarrow> 1 / real n \<le> 1" by univ_rcf
lemma "\<not> n < 2 \<Longrightarrow> real (n - 1) = real n - 1" by univ_rcf
lemma "\<forall>n \<ge> 1. real n \<le> (real n)\<^sup>2" by univ_rcf
lemma "\<forall>n \<in> {2..}. real n < (real n)\<^sup>2" by univ_rcf
lemma "k < -1 \<Longrightarrow> 4 \<le> (real_of_int k)\<^sup>2" by univ_rcf
lemma "0 < norm (z::complex) + 1" by univ_rcf
lemma "0 < real (card A) + 1" by univ_rcf


subsection \<open>Definitions\<close>

notepad
begin
  fix x :: real
  define y where "y = x + 1"
  define z where "z = y * y"
  define f where "f t = t\<^sup>2 + x" for t :: real
  have "x < y" by univ_rcf
  have "x < y" using y_def by univ_rcf
  have "4 * x \<le> z" by univ_rcf
  have "4 * x \<le> z" using z_def y_def by univ_rcf
  have "x < f 2" by univ_rcf
  have "x \<le> f y" using f_def by univ_rcf
  let ?w = "x - 1"
  have "?w < y" by univ_rcf
end

abbreviation "twice x \<equiv> 2 * (x::real)"
definition "bump x = 1 / (1 + (x::real)\<^sup>2)"

lemma "twice x \<le> x\<^sup>2 + 1" by univ_rcf
lemma "bump x \<le> 1" using bump_def by univ_rcf

lemma
  fixes x y :: real
  assumes y_def: "y = x + 1" and "0 < x"
  shows "1 < y\<^sup>2"
  using assms by univ_rcf

lemma fixes x :: real defines "y \<equiv> x\<^sup>2" shows "0 \<le> y" by univ_rcf
lemma "x - 1 = y \<Longrightarrow> y < (x::real)" by univ_rcf
lemma "\<forall>t. f t = t\<^sup>2 + 1 \<Longrightarrow> x < f (f (x::real))" by univ_rcf
lemma "f = (\<lambda>s t. s * t) \<Longrightarrow> 0 \<le> (f x (x::real) :: real)" by univ_rcf
lemma "n = 2 \<Longrightarrow> 0 \<le> (x::real) ^ n" by univ_rcf
lemma "S = {0..1} \<Longrightarrow> x \<in> S \<Longrightarrow> x\<^sup>2 \<le> (x::real)" by univ_rcf
lemma "\<forall>t. t \<in> S \<longleftrightarrow> t\<^sup>2 < 1 \<Longrightarrow> x \<in> S \<Longrightarrow> x < (1::real)" by univ_rcf


subsection \<open>Obtaining\<close>

notepad
begin
  obtain r :: real where "r\<^sup>2 = 2" "0 < r" by univ_rcf
  then consider "r < 1" | "1.4 < r" "r < 1.5" by univ_rcf
  fix x :: real
  consider "x < 0" | "x\<^sup>2 \<le> x" | "1 < x" by univ_rcf
  consider (small) "x\<^sup>2 < 0" | (some) y :: real where "y^3 = 5" by univ_rcf
end

lemma obtains x :: real where "x^3 = x + 1" by univ_rcf


subsection \<open>Closed terms and finite sets\<close>

lemma "0 \<le> (x::real) ^ ((1 + 1)^2)" by univ_rcf
lemma "x^5 / fact 5 = (x::real)^5 / 120" by univ_rcf
lemma "real (fact 4) * x ^ fact 2 + fact 0 > real (4 choose 2) * x" by univ_rcf
lemma "0 < (\<Sum>i\<le>4. (x::real)^i / fact i)" by univ_rcf
lemma "(1 - x) * (\<Sum>i<10. x^i) = 1 - (x::real)^10" by univ_rcf
lemma "0 < x \<Longrightarrow> 6 < (\<Prod>i = 1..3. x + real i)" by univ_rcf
lemma "(\<Sum>k\<in>{-2..2}. (x - real_of_int k)\<^sup>2) \<ge> 10" by univ_rcf
lemma "(\<Sum>c\<in>{1, 2, 3}. \<bar>x - c\<bar>) \<ge> (2::real)" by univ_rcf
lemma "(\<Sum>i<3::nat. \<Sum>j<i. x) = 3 * (x::real)" by univ_rcf
lemma "\<forall>c\<in>{1, 2, 3}. c * x < x\<^sup>2 + (3::real)" by univ_rcf
lemma "\<exists>n\<in>{1..3::nat}. 0 \<le> (x::real) ^ n" by univ_rcf
lemma "1 \<le> x \<Longrightarrow> \<forall>n < 4. x ^ n \<le> (x::real) ^ 3" by univ_rcf


subsection \<open>Other ordered fields\<close>

lemma "0 < q \<Longrightarrow> 2 \<le> q + 1 / (q::rat)" by univ_rcf
lemma "\<exists>q::rat. 1.99 < q\<^sup>2 \<and> q\<^sup>2 < 2" by univ_rcf
lemma "(1::rat) / 3 < 0.34" by univ_rcf
lemma "(q::rat)\<^sup>2 < 0 \<Longrightarrow> P" by univ_rcf
lemma "\<bar>x\<bar> < 1 \<Longrightarrow> x\<^sup>2 \<le> max x (- x :: 'a::linordered_field)" by univ_rcf
lemma "\<not> (\<exists>x::'a::linordered_field. x\<^sup>2 + x + 1 \<le> 0)" by univ_rcf
lemma "2 \<le> n \<Longrightarrow> of_nat n < (of_nat n :: 'a::linordered_field)\<^sup>2" by univ_rcf
lemma "0 < (x::'a::linordered_field)\<^sup>2 + 1" using [[univ_rcf_oracle = false]] by univ_rcf


subsection \<open>Certificates from when less was understood\<close>

lemma "3 \<le> n \<Longrightarrow> 0 < (real n)\<^sup>2 + 1"
  by (univ_rcf_cert "[]")

lemma "y = x + 1 \<Longrightarrow> 0 < (y::real)\<^sup>2 + 1"
  by (univ_rcf_cert "(cover 1 (factors (1 0 1)) (signs (0 0 0 + 0)))")

lemma "0 < (fact 5 :: real)\<^sup>2 + 1"
  by (univ_rcf_cert "(cover 1 (factors (1 0 1)) (signs (0 0 0 + 0)))")

lemma "sqrt x < 3 \<Longrightarrow> 0 < x\<^sup>2 + 1"
  by (univ_rcf_cert "[]")

end
