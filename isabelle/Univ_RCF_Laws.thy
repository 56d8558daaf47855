section \<open>What laws are written in\<close>

theory Univ_RCF_Laws
  imports Univ_RCF_Sign_Sets Univ_RCF_Bounds
begin

subsection \<open>Series as polynomials\<close>

primrec taylor_from :: "(nat \<Rightarrow> rpoly) \<Rightarrow> rpoly \<Rightarrow> nat \<Rightarrow> nat \<Rightarrow> rpoly"
where
  "taylor_from g t i 0 = whole 0"
| "taylor_from g t i (Suc n) = g i + fraction 1 (integer_of_nat (Suc i)) * t * taylor_from g t (Suc i) n"

definition taylor :: "(nat \<Rightarrow> rpoly) \<Rightarrow> rpoly \<Rightarrow> integer \<Rightarrow> rpoly"
  where "taylor g t m = taylor_from g t 0 (2 * nat_of_integer m)"

primrec factorial :: "nat \<Rightarrow> integer"
where
  "factorial 0 = 1"
| "factorial (Suc n) = integer_of_nat (Suc n) * factorial n"

definition next_term :: "rpoly \<Rightarrow> integer \<Rightarrow> rpoly"
  where "next_term t m =
    (let n = 2 * nat_of_integer m in rpower t (integer_of_nat n) * fraction 1 (factorial n))"

text \<open>The sum of \<open>n\<close> terms, beside the numerator of the next. \<open>r\<close> is the ratio of two numerators.\<close>

primrec odd_terms :: "rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> nat \<Rightarrow> rpoly \<times> rpoly"
where
  "odd_terms p r qq 0 = (whole 0, p)"
| "odd_terms p r qq (Suc n) = (case odd_terms p r qq n of (acc, t) \<Rightarrow>
    (qq * acc + fraction 1 (2 * integer_of_nat n + 1) * t, r * t))"

definition odd_series :: "integer \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> nat \<Rightarrow> rpoly"
  where "odd_series s p q n = fst (odd_terms p (whole s * p * p) (q * q) n)"

definition odd_power :: "rpoly \<Rightarrow> nat \<Rightarrow> rpoly"
  where "odd_power p n = rpower p (integer_of_nat (Suc (2 * n)))"

lemma real_of_integer_of_nat [simp]: "real_of (integer_of_nat n) = real n"
  by (simp add: real_of_def)

lemma rvalue_taylor:
  "rvalue x (taylor g t m) = taylor_sum (\<lambda>i. rvalue x (g i)) (rvalue x t) (2 * nat_of_integer m)"
proof -
  have "rvalue x (taylor_from g t i n) / fact i =
      (\<Sum>j<n. rvalue x (g (i + j)) / fact (i + j) * rvalue x t ^ j)" for i n
  proof (induction n arbitrary: i)
    case (Suc n)
    have "rvalue x (taylor_from g t i (Suc n)) / fact i =
        rvalue x (g i) / fact i + rvalue x t * (rvalue x (taylor_from g t (Suc i) n) / fact (Suc i))"
      by (simp add: add_divide_distrib del: of_nat_Suc)
    then show ?case
      unfolding Suc sum.lessThan_Suc_shift sum_distrib_left by (simp add: ac_simps del: fact_Suc)
  qed simp
  from this [of 0] show ?thesis by (simp add: taylor_def taylor_sum_def)
qed

lemma rvalue_next_term:
  "rvalue x (next_term t m) = rvalue x t ^ (2 * nat_of_integer m) / fact (2 * nat_of_integer m)"
proof -
  have "real_of (factorial n) = fact n" for n by (induction n) simp_all
  then show ?thesis by (simp add: next_term_def Let_def)
qed

lemma rvalue_odd_series: "rvalue x (odd_series s p q n) = odd_sum (real_of s) (rvalue x p) (rvalue x q) n"
proof -
  have "rvalue x (snd (odd_terms p (whole s * p * p) (q * q) n)) =
      real_of s ^ n * rvalue x p ^ Suc (2 * n)" for n
    by (induction n) (simp_all add: case_prod_beta)
  then show ?thesis by (induction n) (simp_all add: odd_series_def case_prod_beta add.commute)
qed

lemma rvalue_odd_power: "rvalue x (odd_power p n) = rvalue x p ^ Suc (2 * n)"
  by (simp add: odd_power_def)

lemma rvalue_turn: "rvalue x (turn s c i) = turn (rvalue x s) (rvalue x c) i"
  by (induction i arbitrary: s c) simp_all


subsection \<open>Laws\<close>

type_synonym claims = "(rpoly \<times> sign_set) list"

text \<open>A law has a name, a condition for it to fit, and its premises and conclusions on demand.\<close>

datatype (plugins only: code) law = Law String.literal bool "unit \<Rightarrow> claims \<times> claims"

definition relate :: "sign_set \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<times> sign_set"
  where "relate s l r = (l - r, s)"

abbreviation (input) "is_eq \<equiv> relate is_zero"
abbreviation (input) "is_ne \<equiv> relate is_nonzero"
abbreviation (input) "is_lt \<equiv> relate is_neg"
abbreviation (input) "is_le \<equiv> relate is_nonpos"
abbreviation (input) "is_gt \<equiv> relate is_pos"
abbreviation (input) "is_ge \<equiv> relate is_nonneg"
abbreviation (input) "entails (ps :: claims) (cs :: claims) \<equiv> \<lambda>_ :: unit. (ps, cs)"

bundle Univ_RCF_law_syntax
begin
notation is_eq (infix "=." 50) and is_ne (infix "\<noteq>." 50) and is_lt (infix "<." 50)
  and is_le (infix "\<le>." 50) and is_gt (infix ">." 50) and is_ge (infix "\<ge>." 50)
  and entails (infix "\<turnstile>" 5) and whole ("\<langle>_\<rangle>")
end

primrec claims_hold :: "valuation \<Rightarrow> claims \<Rightarrow> bool"
where
  "claims_hold x [] \<longleftrightarrow> True"
| "claims_hold x (c # cs) \<longleftrightarrow> allows (snd c) (rvalue x (fst c)) \<and> claims_hold x cs"

primrec law_holds :: "valuation \<Rightarrow> bool \<Rightarrow> law \<Rightarrow> bool"
  where "law_holds x P (Law name fits body) \<longleftrightarrow>
    (fits \<longrightarrow> P \<longrightarrow> claims_hold x (fst (body ())) \<longrightarrow> claims_hold x (snd (body ())))"

lemma claims_hold_relate:
  "claims_hold x (is_eq l r # cs) \<longleftrightarrow> rvalue x l = rvalue x r \<and> claims_hold x cs"
  "claims_hold x (is_ne l r # cs) \<longleftrightarrow> rvalue x l \<noteq> rvalue x r \<and> claims_hold x cs"
  "claims_hold x (is_lt l r # cs) \<longleftrightarrow> rvalue x l < rvalue x r \<and> claims_hold x cs"
  "claims_hold x (is_le l r # cs) \<longleftrightarrow> rvalue x l \<le> rvalue x r \<and> claims_hold x cs"
  "claims_hold x (is_gt l r # cs) \<longleftrightarrow> rvalue x r < rvalue x l \<and> claims_hold x cs"
  "claims_hold x (is_ge l r # cs) \<longleftrightarrow> rvalue x r \<le> rvalue x l \<and> claims_hold x cs"
  by (simp_all add: relate_def)

lemmas law_values = claims_hold_relate Let_def
  rvalue_taylor rvalue_next_term rvalue_odd_series rvalue_odd_power rvalue_turn

end
