section \<open>Terms and formulas in several variables, with functions\<close>

theory Univ_RCF_Terms
  imports Univ_RCF_Functions
begin

text \<open>
  In a proof, \<open>T_Var k\<close> is name \<open>k\<close>. In a goal it is a universal variable if \<open>0 \<le> k\<close>, and an
  existential one if \<open>k < 0\<close>.
\<close>

datatype (plugins only: code size)
  tm = T_Var integer | T_Int integer | T_Neg tm | T_Add tm tm | T_Mul tm tm | T_Pow tm integer
    | T_Max tm tm | T_Min tm tm | T_If fm tm tm | T_Const func | T_App func tm | T_App2 func tm tm
and
  fm = P_Bool bool | P_Less tm tm | P_Less_Eq tm tm | P_Equal tm tm
    | P_Not fm | P_And fm fm | P_Or fm fm | P_Iff fm fm

primrec tm_value :: "tm \<Rightarrow> valuation \<Rightarrow> real" and fm_value :: "fm \<Rightarrow> valuation \<Rightarrow> bool"
where
  "tm_value (T_Var k) x = x k"
| "tm_value (T_Int c) x = real_of c"
| "tm_value (T_Neg a) x = - tm_value a x"
| "tm_value (T_Add a b) x = tm_value a x + tm_value b x"
| "tm_value (T_Mul a b) x = tm_value a x * tm_value b x"
| "tm_value (T_Pow a n) x = tm_value a x ^ nat_of_integer n"
| "tm_value (T_Max a b) x = max (tm_value a x) (tm_value b x)"
| "tm_value (T_Min a b) x = min (tm_value a x) (tm_value b x)"
| "tm_value (T_If F a b) x = (if fm_value F x then tm_value a x else tm_value b x)"
| "tm_value (T_Const f) x = func_value f 0 0"
| "tm_value (T_App f a) x = func_value f (tm_value a x) 0"
| "tm_value (T_App2 f a b) x = func_value f (tm_value a x) (tm_value b x)"
| "fm_value (P_Bool v) x \<longleftrightarrow> v"
| "fm_value (P_Less a b) x \<longleftrightarrow> tm_value a x < tm_value b x"
| "fm_value (P_Less_Eq a b) x \<longleftrightarrow> tm_value a x \<le> tm_value b x"
| "fm_value (P_Equal a b) x \<longleftrightarrow> tm_value a x = tm_value b x"
| "fm_value (P_Not F) x \<longleftrightarrow> \<not> fm_value F x"
| "fm_value (P_And F G) x \<longleftrightarrow> fm_value F x \<and> fm_value G x"
| "fm_value (P_Or F G) x \<longleftrightarrow> fm_value F x \<or> fm_value G x"
| "fm_value (P_Iff F G) x \<longleftrightarrow> (fm_value F x \<longleftrightarrow> fm_value G x)"

definition joined :: "valuation \<Rightarrow> valuation \<Rightarrow> valuation"
  where "joined xs ys k = (if 0 \<le> k then xs k else ys k)"

definition valid :: "fm \<Rightarrow> bool"
  where "valid F \<longleftrightarrow> (\<forall>xs. \<exists>ys. fm_value F (joined xs ys))"

end
