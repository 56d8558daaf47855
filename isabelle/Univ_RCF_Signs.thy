section \<open>What is known of signs, region by region\<close>

theory Univ_RCF_Signs
  imports Univ_RCF_Poly
begin

subsection \<open>Masks\<close>

text \<open>
  A mask is a set of regions. It is held as runs, since the code generator has no fast bit
  operations on \<^typ>\<open>integer\<close>. Soundness does not need the runs to be in order.
\<close>

datatype (plugins only: code) mask = Rest bool | Upto integer bool mask

primrec has :: "mask \<Rightarrow> int \<Rightarrow> bool"
where
  "has (Rest b) i \<longleftrightarrow> b"
| "has (Upto k b m) i \<longleftrightarrow> (if i < int_of_integer k then b else has m i)"

abbreviation (input) "full \<equiv> Rest True"
abbreviation (input) "void \<equiv> Rest False"

definition between :: "integer \<Rightarrow> integer \<Rightarrow> mask"
  where "between k l = Upto k False (Upto l True void)"

fun run :: "integer \<Rightarrow> bool \<Rightarrow> mask \<Rightarrow> mask"
where
  "run k b (Rest c) = (if b = c then Rest c else Upto k b (Rest c))"
| "run k b (Upto l c m) = (if b = c \<and> k \<le> l then Upto l c m else Upto k b (Upto l c m))"

primrec complement :: "mask \<Rightarrow> mask"
where
  "complement (Rest b) = Rest (\<not> b)"
| "complement (Upto k b m) = Upto k (\<not> b) (complement m)"

primrec runs :: "mask \<Rightarrow> nat"
where
  "runs (Rest b) = 0"
| "runs (Upto k b m) = Suc (runs m)"

function meet :: "mask \<Rightarrow> mask \<Rightarrow> mask"
where
  "meet (Rest a) n = (if a then n else void)"
| "meet (Upto k a m) (Rest b) = (if b then Upto k a m else void)"
| "meet (Upto k a m) (Upto l b n) =
    (if k < l then run k (a \<and> b) (meet m (Upto l b n))
     else if l < k then run l (a \<and> b) (meet (Upto k a m) n)
     else run k (a \<and> b) (meet m n))"
  by pat_completeness auto
termination by (relation "measure (\<lambda>(m, n). runs m + runs n)") auto

definition join :: "mask \<Rightarrow> mask \<Rightarrow> mask"
  where "join m n = complement (meet (complement m) (complement n))"

primrec is_void :: "mask \<Rightarrow> bool"
where
  "is_void (Rest b) \<longleftrightarrow> \<not> b"
| "is_void (Upto k b m) \<longleftrightarrow> \<not> b \<and> is_void m"

lemma has_between [simp]: "has (between k l) i \<longleftrightarrow> int_of_integer k \<le> i \<and> i < int_of_integer l"
  by (auto simp: between_def)

lemma has_run [simp]: "has (run k b m) i \<longleftrightarrow> has (Upto k b m) i"
  by (cases m) (auto simp: integer_less_eq_iff)

lemma has_complement [simp]: "has (complement m) i \<longleftrightarrow> \<not> has m i"
  by (induction m) simp_all

lemma has_meet [simp]: "has (meet m n) i \<longleftrightarrow> has m i \<and> has n i"
  by (induction m n rule: meet.induct) (auto simp: integer_less_iff)

lemma has_join [simp]: "has (join m n) i \<longleftrightarrow> has m i \<or> has n i"
  by (simp add: join_def)

lemma is_void_has: "is_void m \<Longrightarrow> \<not> has m i"
  by (induction m) simp_all

declare meet.simps [simp del]


subsection \<open>Signs\<close>

datatype (plugins only: code) signs = Signs (ge: mask) (le: mask) (ne: mask)

definition describes :: "signs \<Rightarrow> int \<Rightarrow> 'a::linordered_field \<Rightarrow> bool"
  where "describes s i v \<longleftrightarrow>
    (has (ge s) i \<longrightarrow> 0 \<le> v) \<and> (has (le s) i \<longrightarrow> v \<le> 0) \<and> (has (ne s) i \<longrightarrow> v \<noteq> 0)"

definition "unknown = Signs void void void"
definition "zero s = meet (ge s) (le s)"
definition "flip s = Signs (le s) (ge s) (ne s)"
definition "only_on m s = Signs (meet m (ge s)) (meet m (le s)) (meet m (ne s))"
definition "merge s t = Signs (join (ge s) (ge t)) (join (le s) (le t)) (join (ne s) (ne t))"

definition constant_signs :: "integer \<Rightarrow> signs"
  where "constant_signs c = Signs (Rest (0 \<le> c)) (Rest (c \<le> 0)) (Rest (c \<noteq> 0))"

definition times_signs :: "signs \<Rightarrow> signs \<Rightarrow> signs"
  where "times_signs s t = (let z = join (zero s) (zero t) in
    Signs (join (join (meet (ge s) (ge t)) (meet (le s) (le t))) z)
      (join (join (meet (ge s) (le t)) (meet (le s) (ge t))) z)
      (meet (ne s) (ne t)))"

primrec power_signs :: "signs \<Rightarrow> num \<Rightarrow> signs"
where
  "power_signs s Num.One = s"
| "power_signs s (Num.Bit0 n) = Signs full (zero s) (ne s)"
| "power_signs s (Num.Bit1 n) = s"

lemma describes_unknown [simp]: "describes unknown i v"
  by (simp add: describes_def unknown_def)

lemma describes_flip [simp]: "describes (flip s) i v \<longleftrightarrow> describes s i (- v)"
  by (auto simp: describes_def flip_def)

lemma describes_only_on [simp]: "describes (only_on m s) i v \<longleftrightarrow> (has m i \<longrightarrow> describes s i v)"
  by (auto simp: describes_def only_on_def)

lemma describes_merge [simp]: "describes (merge s t) i v \<longleftrightarrow> describes s i v \<and> describes t i v"
  by (auto simp: describes_def merge_def)

lemma describes_constant: "describes (constant_signs c) i (scalar c :: 'a::linordered_field)"
  by (simp add: describes_def constant_signs_def scalar_order [where 'a = 'a])

lemma describes_multiple: "0 < c \<Longrightarrow> describes s i (c * v) \<longleftrightarrow> describes s i v"
  by (simp add: describes_def zero_le_mult_iff mult_le_0_iff)

lemma describes_times:
  "describes s i v \<Longrightarrow> describes t i w \<Longrightarrow> describes (times_signs s t) i (v * w)"
  by (auto simp: describes_def times_signs_def zero_def Let_def zero_le_mult_iff mult_le_0_iff)

lemma describes_power: "describes s i v \<Longrightarrow> describes (power_signs s n) i (v ^ numeral n)"
  by (cases n) (auto simp: describes_def zero_def zero_le_power_eq power_le_zero_eq)


subsection \<open>Looking a polynomial up\<close>

type_synonym table = "(ipoly \<times> signs) list"

definition table_holds :: "table \<Rightarrow> int \<Rightarrow> 'a::linordered_field \<Rightarrow> bool"
  where "table_holds T i x \<longleftrightarrow> (\<forall>(p, s) \<in> set T. describes s i (value_at p x))"

fun proportional :: "integer \<Rightarrow> ipoly \<Rightarrow> integer \<Rightarrow> ipoly \<Rightarrow> bool"
where
  "proportional a [] b [] \<longleftrightarrow> True"
| "proportional a (c # p) b (d # q) \<longleftrightarrow> (if a * c = b * d then proportional a p b q else False)"
| "proportional a _ b _ \<longleftrightarrow> False"

primrec leading :: "integer \<Rightarrow> ipoly \<Rightarrow> integer"
where
  "leading c [] = c"
| "leading c (d # p) = leading d p"

fun find_multiple :: "table \<Rightarrow> integer \<Rightarrow> ipoly \<Rightarrow> signs"
where
  "find_multiple [] b p = unknown"
| "find_multiple ((q, s) # T) b p = (let a = leading 0 q in
    if proportional a p b q then (if 0 < a * b then s else if a * b < 0 then flip s else unknown)
    else find_multiple T b p)"

definition lookup :: "table \<Rightarrow> ipoly \<Rightarrow> signs"
  where "lookup T p = (case trim p of
      [] \<Rightarrow> constant_signs 0
    | [c] \<Rightarrow> constant_signs c
    | c # d # q \<Rightarrow> find_multiple T (leading d q) (c # d # q))"

lemma proportional_value:
  "proportional a p b q \<Longrightarrow> scalar a * value_at p x = scalar b * value_at q x"
proof (induction a p b q rule: proportional.induct)
  case (2 a c p b d q)
  then have "scalar a * scalar c = (scalar b * scalar d :: 'a)"
    and "x * (scalar a * value_at p x) = x * (scalar b * value_at q x)"
    by (simp_all add: scalar_order [where 'a = 'a] split: if_splits)
  then show ?case by (simp only: value_at.simps distrib_left ac_simps)
qed simp_all

lemma describes_proportional:
  assumes "a * v = b * w" "0 < a * b" "describes s i w"
  shows "describes s i v"
proof -
  from assms(2) have "a \<noteq> 0" by auto
  with assms(1) have "v = (b / a) * w" by (simp add: field_simps)
  moreover from assms(2) have "0 < b / a" by (auto simp: zero_less_mult_iff zero_less_divide_iff)
  ultimately show ?thesis using assms(3) by (simp only: describes_multiple)
qed

lemma find_multiple_sound: "table_holds T i x \<Longrightarrow> describes (find_multiple T b p) i (value_at p x)"
proof (induction T b p rule: find_multiple.induct)
  case (2 q s T b p)
  define a where "a = leading 0 q"
  from "2.prems" have q: "describes s i (value_at q x)" and T: "table_holds T i x"
    by (simp_all add: table_holds_def)
  show ?case
  proof (cases "proportional a p b q")
    case True
    note eq = proportional_value [OF this, of x]
    have "describes s i (value_at p x)" if "0 < a * b"
      using that by (intro describes_proportional [OF eq _ q]) (simp add: scalar_order [where 'a = 'a])
    moreover have "describes s i (- value_at p x)" if "a * b < 0"
      using that eq
      by (intro describes_proportional [of "- scalar a" _ "scalar b", OF _ _ q])
        (simp_all add: scalar_order [where 'a = 'a])
    ultimately show ?thesis using True by (simp flip: a_def)
  next
    case False
    with "2.IH" [OF a_def False T] show ?thesis by (simp flip: a_def)
  qed
qed simp

theorem lookup_sound:
  assumes "table_holds T i x"
  shows "describes (lookup T p) i (value_at p x)"
proof -
  have "describes (lookup T p) i (value_at (trim p) x)"
    using describes_constant [of 0 i, where 'a = 'a] describes_constant [of _ i, where 'a = 'a]
      find_multiple_sound [OF assms, of _ "trim p"]
    by (auto simp: lookup_def simp del: value_trim split: list.split)
  then show ?thesis by simp
qed

end
