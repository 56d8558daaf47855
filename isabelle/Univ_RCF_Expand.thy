section \<open>Names, and the expansion of terms into polynomials\<close>

theory Univ_RCF_Expand
  imports Univ_RCF_Terms Univ_RCF_Claims
begin

fun entry_at :: "'a list \<Rightarrow> integer \<Rightarrow> 'a option"
where
  "entry_at [] k = None"
| "entry_at (a # xs) k = (if k = 0 then Some a else entry_at xs (k - 1))"

lemma entry_at_in_set: "entry_at xs k = Some a \<Longrightarrow> a \<in> set xs"
  by (induction xs arbitrary: k) (auto split: if_splits)

fun lift2 :: "('a \<Rightarrow> 'b \<Rightarrow> 'c option) \<Rightarrow> 'a option \<Rightarrow> 'b option \<Rightarrow> 'c option"
where
  "lift2 f (Some a) (Some b) = f a b"
| "lift2 f _ _ = None"

lemma lift2_Some: "lift2 f u v = Some c \<longleftrightarrow> (\<exists>a b. u = Some a \<and> v = Some b \<and> f a b = Some c)"
  by (cases u; cases v) simp_all

primrec all_some :: "'a option list \<Rightarrow> 'a list option"
where
  "all_some [] = Some []"
| "all_some (u # us) = lift2 (\<lambda>a xs. Some (a # xs)) u (all_some us)"


subsection \<open>What a name stands for\<close>

datatype (plugins only: code) role =
  Plain | Variable integer | Value_Of func rpoly rpoly | Zero_Of tm rpoly rpoly

text \<open>A name is its number, its polynomial and its role. The list of names is in order.\<close>

type_synonym name = "integer \<times> rpoly \<times> role"

fun find_name :: "name list \<Rightarrow> integer \<Rightarrow> (rpoly \<times> role) option"
where
  "find_name [] k = None"
| "find_name ((i, e) # N) k = (if i = k then Some e else find_name N k)"

definition name_poly :: "name list \<Rightarrow> integer \<Rightarrow> rpoly option"
  where "name_poly N k = map_option fst (find_name N k)"

fun is_value :: "func \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> role \<Rightarrow> bool"
where
  "is_value f a t (Value_Of g b s) \<longleftrightarrow> (if f = g then same_poly a b \<and> same_poly t s else False)"
| "is_value f a t _ \<longleftrightarrow> False"

fun find_value :: "name list \<Rightarrow> func \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly option"
where
  "find_value [] f a t = None"
| "find_value ((i, y, r) # N) f a t = (if is_value f a t r then Some y else find_value N f a t)"

definition values_hold :: "valuation \<Rightarrow> name list \<Rightarrow> bool"
  where "values_hold x N \<longleftrightarrow> (\<forall>i y f a t. (i, y, Value_Of f a t) \<in> set N \<longrightarrow>
    rvalue x y = func_value f (rvalue x a) (rvalue x t))"

lemma find_name_in_set: "find_name N k = Some e \<Longrightarrow> (k, e) \<in> set N"
  by (induction N k rule: find_name.induct) (auto split: if_splits)

lemma find_value_sound:
  assumes "values_hold x N" "find_value N f a t = Some y"
  shows "rvalue x y = func_value f (rvalue x a) (rvalue x t)"
proof -
  from assms(2) obtain i r where "(i, y, r) \<in> set N" "is_value f a t r"
    by (induction N f a t rule: find_value.induct) (auto split: if_splits)
  with assms(1) show ?thesis
    by (cases r) (auto simp: values_hold_def dest!: same_poly [of _ _ x] split: if_splits)
qed


subsection \<open>Expansion\<close>

definition apply_to :: "name list \<Rightarrow> func \<Rightarrow> rpoly \<Rightarrow> rpoly option"
  where "apply_to N f a = (case (if f = F_Inv then mconstant (numer a) else None) of
      Some c \<Rightarrow> Some (fraction (denom a) c)
    | None \<Rightarrow> find_value N f a (whole 0))"

definition raise_to :: "name list \<Rightarrow> integer \<Rightarrow> rpoly \<Rightarrow> rpoly option"
  where "raise_to N n a =
    (if n \<le> 200 \<or> mconstant (numer a) \<noteq> None then Some (rpower a n) else apply_to N (F_Power n) a)"

definition extremum :: "name list \<Rightarrow> integer \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly option"
  where "extremum N s a b =
    map_option (\<lambda>m. fraction 1 2 * (a + b + whole s * m)) (apply_to N F_Abs (a - b))"

definition indicate_less :: "name list \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly option"
  where "indicate_less N a b = apply_to N F_Step (b - a)"

definition indicate_equal :: "name list \<Rightarrow> rpoly \<Rightarrow> rpoly \<Rightarrow> rpoly option"
  where "indicate_equal N a b =
    lift2 (\<lambda>f g. Some (whole 1 - f - g)) (indicate_less N a b) (indicate_less N b a)"

text \<open>\<open>V\<close> gives the polynomials of the variables. \<open>indicate\<close> is 1 where a formula holds, else 0.\<close>

primrec expand :: "name list \<Rightarrow> (integer \<Rightarrow> rpoly option) \<Rightarrow> tm \<Rightarrow> rpoly option"
  and indicate :: "name list \<Rightarrow> (integer \<Rightarrow> rpoly option) \<Rightarrow> fm \<Rightarrow> rpoly option"
where
  "expand N V (T_Var k) = V k"
| "expand N V (T_Int c) = Some (whole c)"
| "expand N V (T_Neg a) = map_option uminus (expand N V a)"
| "expand N V (T_Add a b) = lift2 (\<lambda>p q. Some (p + q)) (expand N V a) (expand N V b)"
| "expand N V (T_Mul a b) = lift2 (\<lambda>p q. Some (p * q)) (expand N V a) (expand N V b)"
| "expand N V (T_Pow a n) = Option.bind (expand N V a) (raise_to N n)"
| "expand N V (T_Max a b) = lift2 (extremum N 1) (expand N V a) (expand N V b)"
| "expand N V (T_Min a b) = lift2 (extremum N (- 1)) (expand N V a) (expand N V b)"
| "expand N V (T_If F a b) = Option.bind (indicate N V F)
    (\<lambda>f. lift2 (\<lambda>p q. Some (q + f * (p - q))) (expand N V a) (expand N V b))"
| "expand N V (T_Const f) = find_value N f (whole 0) (whole 0)"
| "expand N V (T_App f a) = Option.bind (expand N V a) (apply_to N f)"
| "expand N V (T_App2 f a b) = lift2 (find_value N f) (expand N V a) (expand N V b)"
| "indicate N V (P_Bool v) = Some (whole (if v then 1 else 0))"
| "indicate N V (P_Less a b) = lift2 (indicate_less N) (expand N V a) (expand N V b)"
| "indicate N V (P_Less_Eq a b) =
    map_option (\<lambda>f. whole 1 - f) (lift2 (indicate_less N) (expand N V b) (expand N V a))"
| "indicate N V (P_Equal a b) = lift2 (indicate_equal N) (expand N V a) (expand N V b)"
| "indicate N V (P_Not F) = map_option (\<lambda>f. whole 1 - f) (indicate N V F)"
| "indicate N V (P_And F G) = lift2 (\<lambda>f g. Some (f * g)) (indicate N V F) (indicate N V G)"
| "indicate N V (P_Or F G) = lift2 (\<lambda>f g. Some (f + g - f * g)) (indicate N V F) (indicate N V G)"
| "indicate N V (P_Iff F G) =
    lift2 (\<lambda>f g. Some (whole 1 - f - g + whole 2 * f * g)) (indicate N V F) (indicate N V G)"

definition expand_named :: "name list \<Rightarrow> tm \<Rightarrow> rpoly option"
  where "expand_named N a = expand N (name_poly N) a"

context
  fixes x N
  assumes N: "values_hold x N"
begin

lemma apply_to_sound: "apply_to N f a = Some y \<Longrightarrow> rvalue x y = func_value f (rvalue x a) 0"
  by (auto simp: apply_to_def mconstant_eq rvalue_def [of x a] dest!: find_value_sound [OF N]
    split: option.splits if_splits)

lemma raise_to_sound: "raise_to N n a = Some y \<Longrightarrow> rvalue x y = rvalue x a ^ nat_of_integer n"
  by (auto simp: raise_to_def dest!: apply_to_sound split: if_splits)

lemma extremum_sound:
  "extremum N 1 a b = Some y \<Longrightarrow> rvalue x y = max (rvalue x a) (rvalue x b)"
  "extremum N (- 1) a b = Some y \<Longrightarrow> rvalue x y = min (rvalue x a) (rvalue x b)"
  by (auto simp: extremum_def max_def min_def dest!: apply_to_sound)

lemma indicate_less_sound:
  "indicate_less N a b = Some y \<Longrightarrow> rvalue x y = of_bool (rvalue x a < rvalue x b)"
  by (auto simp: indicate_less_def dest!: apply_to_sound)

lemma indicate_equal_sound:
  "indicate_equal N a b = Some y \<Longrightarrow> rvalue x y = of_bool (rvalue x a = rvalue x b)"
  by (auto simp: indicate_equal_def lift2_Some dest!: indicate_less_sound)

theorem
  assumes V: "\<And>k p. V k = Some p \<Longrightarrow> rvalue x p = z k"
  shows expand_sound: "expand N V a = Some p \<Longrightarrow> rvalue x p = tm_value a z"
    and indicate_sound: "indicate N V F = Some f \<Longrightarrow> rvalue x f = of_bool (fm_value F z)"
  by (induction a and F arbitrary: p and f)
    (auto simp: V lift2_Some bind_eq_Some_conv
      dest!: apply_to_sound raise_to_sound extremum_sound indicate_less_sound indicate_equal_sound
        find_value_sound [OF N])

end

end
