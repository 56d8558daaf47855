section \<open>The table of laws\<close>

theory Univ_RCF_Laws
  imports Univ_RCF_Reasons Univ_RCF_Bounds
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


subsection \<open>The logarithm outside its domain\<close>

text \<open>
  Up to Isabelle2024, \<open>ln\<close> is unspecified at 0 and below. Later, \<open>ln 0 = 0\<close> and \<open>ln (- a) = ln a\<close>.
  \<open>ln_is_even\<close> is defined as \<open>True\<close> or \<open>False\<close> to match, and guards the laws that need it.
\<close>

local_setup \<open>fn lthy =>
  let
    val even = \<^prop>\<open>ln (0 :: real) = 0 \<and> (\<forall>a :: real. ln (- a) = ln a)\<close>;
    fun tac {context, prems = _} = Local_Defs.unfold_tac context @{thms ln_real_def} THEN simp_tac context 1;
    val flag = if can (Goal.prove lthy [] [] even) tac then \<^term>\<open>True\<close> else \<^term>\<open>False\<close>;
  in
    #2 (Local_Theory.define
      ((\<^binding>\<open>ln_is_even\<close>, NoSyn), ((\<^binding>\<open>ln_is_even_def\<close>, @{attributes [code]}), flag)) lthy)
  end
\<close>

lemma even_ln: "ln_is_even \<Longrightarrow> ln (0 :: real) = 0 \<and> ln (- a) = ln (a :: real)"
  by (simp add: ln_is_even_def ln_real_def)

lemma even_powr: "ln_is_even \<Longrightarrow> (- a) powr t = (a :: real) powr t"
  by (simp add: powr_def even_ln)


subsection \<open>The laws\<close>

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

text \<open>
  The names \<open>y\<close> to \<open>v\<close> have the arguments \<open>a\<close> to \<open>e\<close>. The first two have the second arguments \<open>t\<close> and
  \<open>s\<close>, and the indices \<open>n\<close> and \<open>n'\<close> if they are roots or powers. The first is of the function \<open>f\<close>.
  The numbers are \<open>k\<close> and \<open>l\<close>, and the terms \<open>p\<close> and \<open>q\<close>. \<open>given\<close> is the list of the functions of all
  names, and how many numbers and terms there are.
\<close>

context
  includes Univ_RCF_law_syntax
begin

definition laws :: "func list \<times> integer \<times> integer \<Rightarrow> func \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow>
  rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow>
  rpoly \<Rightarrow> rpoly \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> law list"
  where "laws given f n n' y z w u v a b c d e t s k l p q = [
    Law STR ''same'' (given = ([f, f], 0, 0))
      ((if f = F_Pi then [] else if f = F_Rpow then [a =. b, t =. s] else [a =. b]) \<turnstile> [y =. z]),
    Law STR ''id'' (given = ([F_Id], 0, 0)) ([] \<turnstile> [y =. a]),
    Law STR ''inv'' (given = ([F_Inv], 0, 0)) ([a \<noteq>. \<langle>0\<rangle>] \<turnstile> [a * y =. \<langle>1\<rangle>]),
    Law STR ''inv-zero'' (given = ([F_Inv], 0, 0)) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''abs-pos'' (given = ([F_Abs], 0, 0)) ([a \<ge>. \<langle>0\<rangle>] \<turnstile> [y =. a]),
    Law STR ''abs-neg'' (given = ([F_Abs], 0, 0)) ([a \<le>. \<langle>0\<rangle>] \<turnstile> [y =. - a]),
    Law STR ''step-pos'' (given = ([F_Step], 0, 0)) ([a >. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>1\<rangle>]),
    Law STR ''step-neg'' (given = ([F_Step], 0, 0)) ([a \<le>. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),

    Law STR ''sqrt'' (given = ([F_Sqrt, F_Root 2], 0, 0)) ([a \<ge>. \<langle>0\<rangle>, a =. b] \<turnstile> [y =. z]),
    Law STR ''sqrt-odd'' (given = ([F_Sqrt, F_Root 2], 0, 0)) ([a =. b] \<turnstile> [y =. z]),
    Law STR ''root'' (given = ([F_Root n], 0, 0)) ([a \<ge>. \<langle>0\<rangle>] \<turnstile> [y \<ge>. \<langle>0\<rangle>, rpower y n =. a]),
    Law STR ''root-neg'' (given = ([F_Root n, F_Root n], 0, 0)) ([a =. - b] \<turnstile> [y =. - z]),
    Law STR ''root-lower'' (given = ([F_Root n], 0, 2))
      ([a \<ge>. \<langle>0\<rangle>, q >. \<langle>0\<rangle>, rpower q n * a \<ge>. rpower p n] \<turnstile> [q * y \<ge>. p]),
    Law STR ''root-upper'' (given = ([F_Root n], 0, 2))
      ([p \<ge>. \<langle>0\<rangle>, q >. \<langle>0\<rangle>, rpower q n * a \<le>. rpower p n] \<turnstile> [q * y \<le>. p]),

    Law STR ''power'' (given = ([F_Power n], 0, 0)) ([] \<turnstile> [y =. rpower a n]),
    Law STR ''power-pos'' (given = ([F_Power n], 0, 0)) ([a >. \<langle>0\<rangle>] \<turnstile> [y >. \<langle>0\<rangle>]),
    Law STR ''power-neg'' (given = ([F_Power n, F_Power n], 0, 0))
      ([a =. - b] \<turnstile> [y =. rpower \<langle>- 1\<rangle> n * z]),
    Law STR ''power-add'' (given = ([F_Power n, F_Power n'], 0, 0) \<and> n' \<le> n)
      ([a =. b] \<turnstile> [y =. z * rpower a (n - n')]),
    Law STR ''power-lt'' (given = ([F_Power n, F_Power n], 0, 0)) ([a \<ge>. \<langle>0\<rangle>, a <. b] \<turnstile> [y <. z]),
    Law STR ''power-tangent'' (given = ([F_Power n, F_Power n], 0, 0))
      ([a \<ge>. \<langle>0\<rangle>, b \<ge>. \<langle>0\<rangle>] \<turnstile> [b * y \<ge>. z * (b + \<langle>n\<rangle> * (a - b))]),
    Law STR ''power-exp'' (given = ([F_Power n, F_Exp, F_Ln], 0, 0))
      ([a >. \<langle>0\<rangle>, c =. a, b =. \<langle>n\<rangle> * w] \<turnstile> [y =. z]),

    Law STR ''rpow-exp'' (given = ([F_Rpow, F_Exp, F_Ln], 0, 0))
      ([a >. \<langle>0\<rangle>, c =. a, b =. t * w] \<turnstile> [y =. z]),
    Law STR ''rpow-root'' (given = ([F_Rpow, F_Root n'], 2, 0))
      ([a >. \<langle>0\<rangle>, b =. a, \<langle>n'\<rangle> * t =. \<langle>k - l\<rangle>] \<turnstile> [y * rpower z l =. rpower z k]),
    Law STR ''rpow-zero'' (given = ([F_Rpow], 0, 0)) ([a =. \<langle>0\<rangle>, t >. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''powr-zero'' (given = ([F_Rpow], 0, 0)) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''powr-neg'' (given = ([F_Rpow, F_Rpow], 0, 0) \<and> ln_is_even)
      ([b =. - a, s =. t] \<turnstile> [y =. z]),

    Law STR ''pi'' (given = ([F_Pi], 1, 0))
      ([] \<turnstile> let j = 2 * nat_of_integer k; A = (\<lambda>d. odd_series (- 1) (fraction 1 d) \<langle>1\<rangle>) in
        [y \<ge>. \<langle>16\<rangle> * A 5 j - \<langle>4\<rangle> * A 239 (Suc j), y \<le>. \<langle>16\<rangle> * A 5 (Suc j) - \<langle>4\<rangle> * A 239 j]),

    Law STR ''exp-pos'' (given = ([F_Exp], 0, 0)) ([] \<turnstile> [y >. \<langle>0\<rangle>]),
    Law STR ''exp-zero'' (given = ([F_Exp], 0, 0)) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>1\<rangle>]),
    Law STR ''exp-add'' (given = ([F_Exp, F_Exp, F_Exp], 1, 0))
      ([a =. \<langle>k\<rangle> * b + c] \<turnstile> [y =. rpower z k * w]),
    Law STR ''exp-ln'' (given = ([F_Exp, F_Ln], 0, 0)) ([b >. \<langle>0\<rangle>, a =. z] \<turnstile> [y =. b]),
    Law STR ''exp-lt'' (given = ([F_Exp, F_Exp], 0, 0)) ([a <. b] \<turnstile> [y <. z]),
    Law STR ''exp-lower'' (given = ([F_Exp, F_Exp], 1, 0))
      ([] \<turnstile> [y \<ge>. z * taylor (\<lambda>_. \<langle>1\<rangle>) (a - b) k]),
    Law STR ''exp-upper'' (given = ([F_Exp, F_Exp], 2, 0))
      ([a - b \<le>. \<langle>l\<rangle>] \<turnstile> [y \<le>. z * (taylor (\<lambda>_. \<langle>1\<rangle>) (a - b) k + rpower \<langle>3\<rangle> l * next_term (a - b) k)]),

    Law STR ''ln-one'' (given = ([F_Ln], 0, 0)) ([a =. \<langle>1\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''ln-zero'' (given = ([F_Ln], 0, 0) \<and> ln_is_even) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''ln-neg'' (given = ([F_Ln, F_Ln], 0, 0) \<and> ln_is_even) ([a =. - b] \<turnstile> [y =. z]),
    Law STR ''ln-mul'' (given = ([F_Ln, F_Ln, F_Ln], 1, 0))
      ([b >. \<langle>0\<rangle>, c >. \<langle>0\<rangle>, a =. rpower b k * c] \<turnstile> [y =. \<langle>k\<rangle> * z + w]),
    Law STR ''ln-exp'' (given = ([F_Ln, F_Exp], 0, 0)) ([a =. z] \<turnstile> [y =. b]),
    Law STR ''ln-lt'' (given = ([F_Ln, F_Ln], 0, 0)) ([a >. \<langle>0\<rangle>, a <. b] \<turnstile> [y <. z]),
    Law STR ''ln-bounds'' (given = ([F_Ln, F_Ln], 1, 2))
      ([b >. \<langle>0\<rangle>, a \<ge>. b, q >. \<langle>0\<rangle>, p * (a + b) =. q * (a - b)] \<turnstile>
        let m = nat_of_integer k; D = odd_power q m * (y - z) - \<langle>2\<rangle> * odd_series 1 p q (Suc m) in
        [D \<ge>. \<langle>0\<rangle>, \<langle>2 * k + 3\<rangle> * (q * q - p * p) * D \<le>. \<langle>2\<rangle> * odd_power p (Suc m)]),

    Law STR ''sin-range'' (given = ([F_Sin], 0, 0)) ([] \<turnstile> [y \<ge>. \<langle>- 1\<rangle>, y \<le>. \<langle>1\<rangle>]),
    Law STR ''cos-range'' (given = ([F_Cos], 0, 0)) ([] \<turnstile> [y \<ge>. \<langle>- 1\<rangle>, y \<le>. \<langle>1\<rangle>]),
    Law STR ''circle'' (given = ([F_Sin, F_Cos], 0, 0)) ([a =. b] \<turnstile> [y * y + z * z =. \<langle>1\<rangle>]),
    Law STR ''sin-neg'' (given = ([F_Sin, F_Sin], 0, 0)) ([a =. - b] \<turnstile> [y =. - z]),
    Law STR ''cos-neg'' (given = ([F_Cos, F_Cos], 0, 0)) ([a =. - b] \<turnstile> [y =. z]),
    Law STR ''sin-add'' (given = ([F_Sin, F_Sin, F_Cos, F_Sin, F_Cos], 0, 0))
      ([b =. c, d =. e, a =. b + d] \<turnstile> [y =. z * v + w * u]),
    Law STR ''cos-add'' (given = ([F_Cos, F_Sin, F_Cos, F_Sin, F_Cos], 0, 0))
      ([b =. c, d =. e, a =. b + d] \<turnstile> [y =. w * v - z * u]),
    Law STR ''sin-turn'' (given = ([F_Sin, F_Pi], 2, 0))
      ([\<langle>2\<rangle> * a =. \<langle>k - l\<rangle> * z] \<turnstile> [y =. turn \<langle>0\<rangle> \<langle>1\<rangle> (nat_of_integer ((k - l) mod 4))]),
    Law STR ''cos-turn'' (given = ([F_Cos, F_Pi], 2, 0))
      ([\<langle>2\<rangle> * a =. \<langle>k - l\<rangle> * z] \<turnstile> [y =. turn \<langle>1\<rangle> \<langle>0\<rangle> (nat_of_integer ((k - l) mod 4))]),
    Law STR ''sin-pos'' (given = ([F_Sin, F_Pi], 0, 0)) ([a >. \<langle>0\<rangle>, a <. z] \<turnstile> [y >. \<langle>0\<rangle>]),
    Law STR ''cos-lt'' (given = ([F_Cos, F_Cos, F_Pi], 0, 0)) ([a \<ge>. \<langle>0\<rangle>, a <. b, b \<le>. w] \<turnstile> [y >. z]),
    Law STR ''sin-bounds'' (given = ([F_Sin, F_Sin, F_Cos], 1, 0))
      ([b =. c] \<turnstile> let S = taylor (turn z w) (a - b) k; r = next_term (a - b) k in
        [y \<ge>. S - r, y \<le>. S + r]),
    Law STR ''cos-bounds'' (given = ([F_Cos, F_Sin, F_Cos], 1, 0))
      ([b =. c] \<turnstile> let S = taylor (turn w (- z)) (a - b) k; r = next_term (a - b) k in
        [y \<ge>. S - r, y \<le>. S + r]),

    Law STR ''arctan-zero'' (given = ([F_Arctan], 0, 0)) ([a =. \<langle>0\<rangle>] \<turnstile> [y =. \<langle>0\<rangle>]),
    Law STR ''arctan-neg'' (given = ([F_Arctan, F_Arctan], 0, 0)) ([a =. - b] \<turnstile> [y =. - z]),
    Law STR ''arctan-range'' (given = ([F_Arctan, F_Pi], 0, 0)) ([] \<turnstile> [\<langle>2\<rangle> * y >. - z, \<langle>2\<rangle> * y <. z]),
    Law STR ''arctan-lt'' (given = ([F_Arctan, F_Arctan], 0, 0)) ([a <. b] \<turnstile> [y <. z]),
    Law STR ''arctan-add'' (given = ([F_Arctan, F_Arctan, F_Arctan], 0, 0))
      ([\<langle>1\<rangle> + a * b >. \<langle>0\<rangle>, c * (\<langle>1\<rangle> + a * b) =. a - b] \<turnstile> [y =. z + w]),
    Law STR ''arctan-inv'' (given = ([F_Arctan, F_Arctan, F_Pi], 0, 0))
      ([a >. \<langle>0\<rangle>, a * b =. \<langle>1\<rangle>] \<turnstile> [\<langle>2\<rangle> * (y + z) =. w]),
    Law STR ''arctan-tan'' (given = ([F_Arctan, F_Sin, F_Cos, F_Pi], 0, 0))
      ([b =. c, \<langle>2\<rangle> * b >. - u, \<langle>2\<rangle> * b <. u, z =. a * w] \<turnstile> [y =. b]),
    Law STR ''tan-arctan'' (given = ([F_Arctan, F_Sin, F_Cos], 0, 0))
      ([b =. y, c =. y] \<turnstile> [w >. \<langle>0\<rangle>, z =. a * w]),
    Law STR ''arctan-bounds'' (given = ([F_Arctan, F_Arctan], 1, 2))
      ([\<langle>1\<rangle> + a * b >. \<langle>0\<rangle>, a \<ge>. b, q >. \<langle>0\<rangle>, p * (\<langle>1\<rangle> + a * b) =. q * (a - b)] \<turnstile>
        let m = nat_of_integer k;
          D = (\<lambda>j. rpower \<langle>- 1\<rangle> k * (odd_power q j * (y - z) - odd_series (- 1) p q (Suc j))) in
        [D m \<le>. \<langle>0\<rangle>, D (Suc m) \<ge>. \<langle>0\<rangle>]),
    Law STR ''arcsin'' (given = ([F_Arcsin, F_Arctan], 0, 0))
      ([b * b \<le>. \<langle>1\<rangle>, a * (\<langle>1\<rangle> + b * b) =. \<langle>2\<rangle> * b] \<turnstile> [y =. \<langle>2\<rangle> * z]),
    Law STR ''arccos'' (given = ([F_Arccos, F_Arcsin, F_Pi], 0, 0))
      ([a * a \<le>. \<langle>1\<rangle>, a =. b] \<turnstile> [\<langle>2\<rangle> * (y + z) =. w])]"

end

end
