section \<open>Roots, functions and several variables\<close>

theory Wide
  imports "Univ_RCF.Univ_RCF"
begin

text \<open>The tests run a program that is not optimised.\<close>

declare [[univ_rcf_timeout = 600]]


subsection \<open>Roots\<close>

lemma "sqrt (3 + 2 * sqrt 2) = 1 + sqrt (2::real)" by univ_rcf
lemma by_search: "0 < x \<Longrightarrow> 1 + x / 2 - x\<^sup>2 / 8 < sqrt (1 + x)" by univ_rcf
lemma "sqrt (- 4) = - 2" by univ_rcf
lemma "root 3 (- 8) = - 2" by univ_rcf
lemma "1 \<le> x \<Longrightarrow> x powr (1 / 3) \<le> (x::real)" by univ_rcf
lemma "x = sqrt 2 \<Longrightarrow> 1.4 < x" by univ_rcf
lemma "sqrt (real n) \<le> real n + 1 / 4" by univ_rcf


subsection \<open>Functions\<close>

lemma "0 < x \<Longrightarrow> (1 - exp (-2 * x)) / (2 * x * (1 - exp (- x))\<^sup>2) - 1 / x\<^sup>2 \<le> (1::real) / 12" by univ_rcf
lemma "0 \<le> x \<Longrightarrow> x - x^3 / 6 \<le> sin (x::real)" by univ_rcf
lemma "0 < x \<Longrightarrow> ln x \<le> x / exp (1::real)" by univ_rcf
lemma "pi powr exp 1 < exp pi" by univ_rcf
lemma "\<exists>x::real. cos x = x" by univ_rcf
lemma "log 2 8 = 3" by univ_rcf
lemma "(cosh x)\<^sup>2 - (sinh x)\<^sup>2 = (1::real)" by univ_rcf
lemma "tanh x < (1::real)" by univ_rcf
lemma "1.5 < tan (1::real)" by univ_rcf
lemma "\<bar>arctan x\<bar> < 2" by univ_rcf
lemma "arcsin (1 / 2) < arccos (1 / 2)" by univ_rcf
lemma "root 1 (exp x) > 0" by univ_rcf


subsection \<open>Several variables\<close>

lemma "\<exists>x y::real. x\<^sup>2 + y\<^sup>2 = 1 \<and> x^3 = y + 0.5" by univ_rcf
lemma "x + y = 1 \<Longrightarrow> 1 / 8 \<le> x^4 + (y::real)^4" by univ_rcf
lemma "0 < a \<Longrightarrow> 0 < b \<Longrightarrow> a\<^sup>2 + b\<^sup>2 \<le> a^3 / b + b^3 / (a::real)" by univ_rcf
lemma "a * b \<le> a\<^sup>2 + (b::rat)\<^sup>2" by univ_rcf
lemma "f x * f y \<le> (f x)\<^sup>2 + (f y :: real)\<^sup>2" by univ_rcf
lemma "e * \<alpha>\<^sub>1 * in' \<le> e * in' * (\<alpha>\<^sub>1::real)" by univ_rcf
lemma "\<forall>exp. \<forall>tan. 2 * exp * tan \<le> exp\<^sup>2 + (tan::real)\<^sup>2 + Transcendental.exp pow" by univ_rcf
lemma "\<exists>x::real. \<exists>y::real. x < y \<and> (\<forall>x::real. 0 \<le> x\<^sup>2)" by univ_rcf
lemma "\<exists>c::real. \<forall>x. c \<le> x\<^sup>2" by univ_rcf
lemma "\<exists>z. x = z\<^sup>2 \<Longrightarrow> 0 \<le> (x::real)" by univ_rcf
lemma "P u \<Longrightarrow> v < exp w \<Longrightarrow> 0 < exp (x::real)" for v w :: real by univ_rcf
lemma "exp x < (0::real) \<Longrightarrow> P" by univ_rcf


subsection \<open>High powers\<close>

lemma "0 < (x::real)^10000 - x + 1" by univ_rcf
lemma "-1 \<le> x \<Longrightarrow> 1 + 2024 * x \<le> (1 + x :: real)^2024" by univ_rcf
lemma "0 \<le> (((x::real) + 1)^10000)^10000" by univ_rcf
lemma "3 < x^100000 \<Longrightarrow> 0 < (x::real)\<^sup>2 + 1" by univ_rcf


subsection \<open>Sets and definitions\<close>

lemma "\<exists>!x::real. x^3 = 2" by univ_rcf
lemma "card {x::real. x^3 = x} = 3" by univ_rcf
lemma "3 \<noteq> card {x::real. x\<^sup>2 = 2}" by univ_rcf
lemma "card {x::real. x\<^sup>2 = - 1} = 0" by univ_rcf
lemma "{x. sqrt x = 2} = {4}" by univ_rcf
lemma "(\<lambda>x. x * (1 - x)) ` {0..1} \<subseteq> {0..1 / 4 :: real}" by univ_rcf
lemma "\<forall>t. f t = exp t - t \<Longrightarrow> 1 \<le> f (x::real)" by univ_rcf
lemma "0 \<le> x \<Longrightarrow> (\<Sum>i<4. x^i / fact i) \<le> exp (x::real)" by univ_rcf

notepad
begin
  fix x :: real
  define y where "y = exp x"
  have "x < y" by univ_rcf
  obtain a b :: real where "a + b = 3" "a * b = 1" by univ_rcf
end


subsection \<open>Certificates and trust\<close>

lemma by_proof: "0 < exp (x::real)"
  by (univ_rcf_cert "(proof 2 (names (forall x) (exp v0)) (law exp-pos (1) () ()) (done 0))")

lemma renamed_and_with_more_premises: "u < sin v \<Longrightarrow> P t \<Longrightarrow> 0 < exp (t::real)" for u :: real
  by (univ_rcf_cert "(proof 2 (names (forall x) (exp v0)) (law exp-pos (1) () ()) (done 0))")

lemma name_with_a_suffix: "u < pow \<Longrightarrow> 0 < exp (pow::real)"
  by (univ_rcf_cert "(proof 2 (names (forall pow_) (exp v0)) (law exp-pos (1) () ()) (done 0))")

lemma witness_first: "\<exists>c::real. \<forall>x. c < exp x"
  by (univ_rcf_cert "(proof 2 (names (exists c 0) (forall x) (exp v1)) (law exp-pos (2) () ()) (done 0))")

lemma without_oracle: "1 + x \<le> exp (x::real)"
  using [[univ_rcf_oracle = false]] by univ_rcf

ML \<open>
  val oracles = distinct (op =) o map (#1 o #1) o Thm_Deps.all_oracles;
  val of_library = oracles @{thms Univ_RCF_Steps.check_proof_sound};

  fun assert_oracles expected thms =
    if subtract (op =) of_library (oracles thms) = expected then () else error ("Oracles: " ^ commas (oracles thms));

  assert_oracles ["Code_Generator.holds"] @{thms by_search by_proof};
  assert_oracles [] @{thms without_oracle};
\<close>

end
