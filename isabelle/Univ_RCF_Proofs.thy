section \<open>Reading and checking format 2 certificates\<close>

theory Univ_RCF_Proofs
  imports Univ_RCF_Uniform Univ_RCF_Rules
begin

text \<open>
  Isabelle infers the types of all input to compiled code, which takes longer than running the
  checker. So a number is written with a constant for each six bits, where a numeral has one for
  each bit. \<open>all_digits\<close> lists the constants \<open>digit_0\<close> to \<open>digit_63\<close>.
\<close>

local_setup \<open>
  let
    fun define n =
      let val b = Binding.name ("digit_" ^ string_of_int n) in
        Local_Theory.define
          ((b, NoSyn), ((Thm.def_binding b, @{attributes [code]}), HOLogic.mk_number \<^typ>\<open>integer\<close> n)) #>> #1
      end;
    fun abbreviate digits =
      Local_Theory.abbrev Syntax.mode_input
        ((\<^binding>\<open>all_digits\<close>, NoSyn), HOLogic.mk_list \<^typ>\<open>integer\<close> digits) #> #2;
  in fold_map define (0 upto 63) #-> abbreviate end
\<close>

definition one_more :: "integer \<Rightarrow> integer \<Rightarrow> integer"
  where "one_more high a = 64 * high + a"

definition four_more :: "integer \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> integer"
  where "four_more high a b c d = 16777216 * high + (262144 * a + 4096 * b + 64 * c + d)"

definition negated :: "integer \<Rightarrow> integer"
  where "negated n = - n"

definition t_fraction :: "integer \<Rightarrow> integer \<Rightarrow> tm"
  where "t_fraction n d = T_Mul (T_Int n) (T_App F_Inv (T_Int d))"

end
