section \<open>Polynomials in several variables\<close>

theory Univ_RCF_Multi
  imports Univ_RCF_Poly
begin

subsection \<open>Integer coefficients\<close>

text \<open>
  \<open>Horner p v q\<close> is \<open>p + x\<^sub>v q\<close>, where \<open>q\<close> is not 0 and has no variable above \<open>v\<close>, and \<open>p\<close> has
  only variables below \<open>v\<close>. The operations keep this form, which is unique. Soundness does not
  need it, so it is not proved.
\<close>

datatype (plugins only: code size) mpoly = Coeff integer | Horner mpoly integer mpoly

type_synonym valuation = "integer \<Rightarrow> real"

primrec mvalue :: "valuation \<Rightarrow> mpoly \<Rightarrow> real"
where
  "mvalue x (Coeff c) = real_of c"
| "mvalue x (Horner p v q) = mvalue x p + x v * mvalue x q"

primrec horner :: "mpoly \<Rightarrow> integer \<Rightarrow> mpoly \<Rightarrow> mpoly"
where
  "horner p v (Coeff c) = (if c = 0 then p else Horner p v (Coeff c))"
| "horner p v (Horner q w r) = Horner p v (Horner q w r)"

definition mvar :: "integer \<Rightarrow> mpoly"
  where "mvar v = Horner (Coeff 0) v (Coeff 1)"

fun madd :: "mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly"
where
  "madd (Coeff a) (Coeff b) = Coeff (a + b)"
| "madd (Coeff a) (Horner r w s) = Horner (madd (Coeff a) r) w s"
| "madd (Horner p v q) (Coeff b) = Horner (madd p (Coeff b)) v q"
| "madd (Horner p v q) (Horner r w s) =
    (if v = w then horner (madd p r) v (madd q s)
     else if v < w then Horner (madd (Horner p v q) r) w s
     else Horner (madd p (Horner r w s)) v q)"

primrec each_coeff :: "(integer \<Rightarrow> integer) \<Rightarrow> mpoly \<Rightarrow> mpoly"
where
  "each_coeff f (Coeff c) = Coeff (f c)"
| "each_coeff f (Horner p v q) = Horner (each_coeff f p) v (each_coeff f q)"

definition mscale :: "integer \<Rightarrow> mpoly \<Rightarrow> mpoly"
  where "mscale a p = (if a = 0 then Coeff 0 else if a = 1 then p else each_coeff ((*) a) p)"

definition msub :: "mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly"
  where "msub p q = madd p (mscale (- 1) q)"

fun mmul :: "mpoly \<Rightarrow> mpoly \<Rightarrow> mpoly"
where
  "mmul (Coeff a) q = mscale a q"
| "mmul (Horner p v q) (Coeff b) = mscale b (Horner p v q)"
| "mmul (Horner p v q) (Horner r w s) =
    (if v = w then madd (mmul p (Horner r w s)) (Horner (Coeff 0) v (mmul q (Horner r w s)))
     else if v < w then Horner (mmul (Horner p v q) r) w (mmul (Horner p v q) s)
     else Horner (mmul p (Horner r w s)) v (mmul q (Horner r w s)))"

primrec mconstant :: "mpoly \<Rightarrow> integer option"
where
  "mconstant (Coeff c) = Some c"
| "mconstant (Horner p v q) = None"

lemma mvalue_horner [simp]: "mvalue x (horner p v q) = mvalue x p + x v * mvalue x q"
  by (cases q) simp_all

lemma mvalue_var [simp]: "mvalue x (mvar v) = x v"
  by (simp add: mvar_def)

lemma mvalue_add [simp]: "mvalue x (madd p q) = mvalue x p + mvalue x q"
  by (induction p q rule: madd.induct) (auto simp: algebra_simps)

lemma mvalue_scale [simp]: "mvalue x (mscale a p) = real_of a * mvalue x p"
proof -
  have "mvalue x (each_coeff ((*) a) p) = real_of a * mvalue x p"
    by (induction p) (simp_all add: algebra_simps)
  then show ?thesis by (simp add: mscale_def)
qed

lemma mvalue_sub [simp]: "mvalue x (msub p q) = mvalue x p - mvalue x q"
  by (simp add: msub_def)

lemma mvalue_mul [simp]: "mvalue x (mmul p q) = mvalue x p * mvalue x q"
  by (induction p q rule: mmul.induct) (auto simp: algebra_simps)

lemma mconstant_eq: "mconstant p = Some c \<longleftrightarrow> p = Coeff c"
  by (cases p) simp_all

declare madd.simps [simp del] mmul.simps [simp del]

primrec mlead :: "mpoly \<Rightarrow> integer"
where
  "mlead (Coeff c) = c"
| "mlead (Horner p v q) = mlead q"

fun same_multiple :: "integer \<Rightarrow> mpoly \<Rightarrow> integer \<Rightarrow> mpoly \<Rightarrow> bool"
where
  "same_multiple a (Coeff c) b (Coeff d) \<longleftrightarrow> a * c = b * d"
| "same_multiple a (Horner p v q) b (Horner r w s) \<longleftrightarrow>
    (if v = w then if same_multiple a p b r then same_multiple a q b s else False else False)"
| "same_multiple a _ b _ \<longleftrightarrow> False"

lemma same_multiple: "same_multiple a p b q \<Longrightarrow> real_of a * mvalue x p = real_of b * mvalue x q"
proof (induction a p b q rule: same_multiple.induct)
  case (2 a p v q b r w s)
  then have "v = w" "real_of a * mvalue x p = real_of b * mvalue x r"
    "x w * (real_of a * mvalue x q) = x w * (real_of b * mvalue x s)"
    by (simp_all split: if_splits)
  then show ?case by (simp only: mvalue.simps distrib_left ac_simps)
qed (simp_all add: real_of_order)


subsection \<open>Coefficients in one variable\<close>

primrec coeffs_value :: "valuation \<Rightarrow> real \<Rightarrow> mpoly list \<Rightarrow> real"
where
  "coeffs_value x y [] = 0"
| "coeffs_value x y (c # cs) = mvalue x c + y * coeffs_value x y cs"

fun zip_horner :: "mpoly list \<Rightarrow> integer \<Rightarrow> mpoly list \<Rightarrow> mpoly list"
where
  "zip_horner ps v [] = ps"
| "zip_horner [] v (q # qs) = horner (Coeff 0) v q # zip_horner [] v qs"
| "zip_horner (p # ps) v (q # qs) = horner p v q # zip_horner ps v qs"

primrec coeffs_in :: "integer \<Rightarrow> mpoly \<Rightarrow> mpoly list"
where
  "coeffs_in y (Coeff c) = [Coeff c]"
| "coeffs_in y (Horner p v q) =
    (if v = y then p # coeffs_in y q
     else if v < y then [Horner p v q]
     else zip_horner (coeffs_in y p) v (coeffs_in y q))"

lemma coeffs_in_value: "coeffs_value x (x y) (coeffs_in y p) = mvalue x p"
proof -
  have "coeffs_value x t (zip_horner ps v qs) = coeffs_value x t ps + x v * coeffs_value x t qs"
    for t ps v qs
    by (induction ps v qs rule: zip_horner.induct) (simp_all add: algebra_simps)
  then show ?thesis by (induction p) simp_all
qed


subsection \<open>Rational coefficients\<close>

text \<open>A denominator that is not positive counts as 1, so that no lemma needs a side condition.\<close>

datatype (plugins only: code) rpoly = Over mpoly integer

primrec numer :: "rpoly \<Rightarrow> mpoly"
  where "numer (Over p d) = p"

primrec denom :: "rpoly \<Rightarrow> integer"
  where "denom (Over p d) = (if 0 < d then d else 1)"

definition rvalue :: "valuation \<Rightarrow> rpoly \<Rightarrow> real"
  where "rvalue x p = mvalue x (numer p) / real_of (denom p)"

lemma denom_pos: "0 < denom p"
  by (cases p) simp

lemma real_denom_pos: "0 < real_of (denom p)"
  using denom_pos by (simp add: real_of_order)

lemma rvalue_Over: "0 < d \<Longrightarrow> rvalue x (Over p d) = mvalue x p / real_of d"
  by (simp add: rvalue_def)

lemma mvalue_numer: "mvalue x (numer p) = real_of (denom p) * rvalue x p"
  using real_denom_pos [of p] by (simp add: rvalue_def)

definition whole :: "integer \<Rightarrow> rpoly"
  where "whole c = Over (Coeff c) 1"

definition rvar :: "integer \<Rightarrow> rpoly"
  where "rvar v = Over (mvar v) 1"

definition fraction :: "integer \<Rightarrow> integer \<Rightarrow> rpoly"
  where "fraction n d =
    (if 0 < d then Over (Coeff n) d else if d = 0 then whole 0 else Over (Coeff (- n)) (- d))"

instantiation rpoly :: "{plus, uminus, minus, times}"
begin

definition "p + q = (let d = denom p; e = denom q in
  if d = e then Over (madd (numer p) (numer q)) d
  else let g = gcd d e; u = e div g in
    Over (madd (mscale u (numer p)) (mscale (d div g) (numer q))) (u * d))"

definition "- p = Over (mscale (- 1) (numer p)) (denom p)"

definition "p - q = p + - (q :: rpoly)"

definition "p * q = Over (mmul (numer p) (numer q)) (denom p * denom q)"

instance ..

end

lemma rvalue_whole [simp]: "rvalue x (whole c) = real_of c"
  by (simp add: whole_def rvalue_def)

lemma rvalue_var [simp]: "rvalue x (rvar v) = x v"
  by (simp add: rvar_def rvalue_def)

lemma rvalue_fraction [simp]: "rvalue x (fraction n d) = real_of n / real_of d"
  by (simp add: fraction_def rvalue_Over)

lemma rvalue_plus [simp]: "rvalue x (p + q) = rvalue x p + rvalue x q"
proof -
  define u v where "u = denom q div gcd (denom p) (denom q)"
    and "v = denom p div gcd (denom p) (denom q)"
  from gcd_parts [OF denom_pos denom_pos, of q p] gcd_parts [OF denom_pos denom_pos, of p q]
  have "0 < u" and "v * denom q = u * denom p" by (simp_all add: u_def v_def)
  then have u: "0 < real_of u" and v: "real_of v * real_of (denom q) = real_of u * real_of (denom p)"
    by (simp_all add: real_of_order)
  have "mvalue x (madd (mscale u (numer p)) (mscale v (numer q))) =
      real_of (u * denom p) * (rvalue x p + rvalue x q)"
    by (simp add: mvalue_numer mult.assoc [symmetric] v distrib_left)
  with u \<open>0 < u\<close> real_denom_pos [of p] denom_pos [of p]
  have "rvalue x (Over (madd (mscale u (numer p)) (mscale v (numer q))) (u * denom p)) =
      rvalue x p + rvalue x q"
    by (simp add: rvalue_Over del: mvalue_add)
  moreover have "rvalue x (Over (madd (numer p) (numer q)) (denom q)) = rvalue x p + rvalue x q"
    if "denom p = denom q"
    using that denom_pos [of q] by (simp add: rvalue_def add_divide_distrib)
  ultimately show ?thesis by (simp add: plus_rpoly_def Let_def u_def v_def)
qed

lemma rvalue_uminus [simp]: "rvalue x (- p) = - rvalue x p"
  using denom_pos [of p] by (simp add: uminus_rpoly_def rvalue_def)

lemma rvalue_minus [simp]: "rvalue x (p - q) = rvalue x p - rvalue x q"
  by (simp add: minus_rpoly_def)

lemma rvalue_times [simp]: "rvalue x (p * q) = rvalue x p * rvalue x q"
  using denom_pos [of p] denom_pos [of q] by (simp add: times_rpoly_def rvalue_def)

primrec rpower_num :: "rpoly \<Rightarrow> num \<Rightarrow> rpoly"
where
  "rpower_num p Num.One = p"
| "rpower_num p (Num.Bit0 n) = (let q = rpower_num p n in q * q)"
| "rpower_num p (Num.Bit1 n) = (let q = rpower_num p n in p * (q * q))"

definition rpower :: "rpoly \<Rightarrow> integer \<Rightarrow> rpoly"
  where "rpower p n = (if 0 < n then rpower_num p (num_of_integer n) else whole 1)"

lemma rvalue_power [simp]: "rvalue x (rpower p n) = rvalue x p ^ nat_of_integer n"
proof -
  have "rvalue x (rpower_num p k) = rvalue x p ^ numeral k" for k
    by (induction k)
      (simp_all only: rpower_num.simps Let_def rvalue_times numeral.simps power_add
        power_one_right ac_simps)
  moreover have "numeral (num_of_integer n) = nat_of_integer n" if "0 < n"
    using that
    by (simp add: num_of_integer.rep_eq nat_of_integer.rep_eq integer_less_iff num_of_nat_inverse
      flip: nat_of_num_numeral)
  ultimately show ?thesis by (simp add: rpower_def)
qed

definition same_poly :: "rpoly \<Rightarrow> rpoly \<Rightarrow> bool"
  where "same_poly p q \<longleftrightarrow> same_multiple (denom q) (numer p) (denom p) (numer q)"

lemma same_poly: "same_poly p q \<Longrightarrow> rvalue x p = rvalue x q"
  using same_multiple [of "denom q" "numer p" "denom p" "numer q" x]
    real_denom_pos [of p] real_denom_pos [of q]
  by (simp add: same_poly_def mvalue_numer)


subsection \<open>Common factors\<close>

primrec content :: "integer \<Rightarrow> mpoly \<Rightarrow> integer"
where
  "content g (Coeff c) = (if g = 1 then 1 else gcd c g)"
| "content g (Horner p v q) = content (content g q) p"

definition primitive :: "mpoly \<Rightarrow> mpoly"
  where "primitive p = (let g = content 0 p in if 1 < g then each_coeff (\<lambda>c. c div g) p else p)"

lemma content_divides:
  "int_of_integer h dvd int_of_integer (content g p) \<Longrightarrow>
    int_of_integer h dvd int_of_integer g \<and>
    mvalue x p = real_of h * mvalue x (each_coeff (\<lambda>c. c div h) p)"
proof (induction p arbitrary: g)
  case (Coeff c)
  then have "int_of_integer h dvd int_of_integer g" "int_of_integer h dvd int_of_integer c"
    by (auto simp: gcd_integer.rep_eq unit_imp_dvd split: if_splits)
  then show ?case by (simp add: real_of_def flip: of_int_mult)
next
  case (Horner p v q)
  from Horner.IH(1) [of "content g q"] Horner.IH(2) [of g] Horner.prems show ?case
    by (simp add: algebra_simps)
qed

lemma sgn_primitive: "sgn (mvalue x (primitive p)) = sgn (mvalue x p)"
  using content_divides [OF dvd_refl, of 0 p x]
  by (simp add: primitive_def Let_def real_of_order sgn_mult)

end
