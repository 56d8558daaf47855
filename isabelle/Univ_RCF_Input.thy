section \<open>Input that compiled code takes quickly\<close>

theory Univ_RCF_Input
  imports Univ_RCF_Steps
begin

subsection \<open>Short numbers\<close>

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
  where "one_more a high = 64 * high + a"

definition four_more :: "integer \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> integer \<Rightarrow> integer"
  where "four_more a b c d high = 16777216 * high + (262144 * a + 4096 * b + 64 * c + d)"

definition negated :: "integer \<Rightarrow> integer"
  where "negated n = - n"

definition t_fraction :: "integer \<Rightarrow> integer \<Rightarrow> tm"
  where "t_fraction n d = T_Mul (T_Int n) (T_App F_Inv (T_Int d))"


subsection \<open>Shallow terms\<close>

text \<open>
  Isabelle also simplifies that input, in time that is its size times its depth. So a deep
  \<open>f (g (h x))\<close> is handed over as a balanced composition of \<open>f\<close>, \<open>g\<close> and \<open>h\<close>, applied to \<open>x\<close>.
\<close>

definition after :: "('a \<Rightarrow> 'a) \<Rightarrow> ('a \<Rightarrow> 'a) \<Rightarrow> 'a \<Rightarrow> 'a"
  where "after f g x = f (g x)"

definition on_left :: "('a \<Rightarrow> 'a \<Rightarrow> 'a) \<Rightarrow> 'a \<Rightarrow> 'a \<Rightarrow> 'a"
  where "on_left h b a = h a b"

lemma after_step: "f y \<equiv> z \<Longrightarrow> g x \<equiv> y \<Longrightarrow> after f g x \<equiv> z"
  and on_left_step: "h a b \<equiv> z \<Longrightarrow> on_left h b a \<equiv> z"
  by (simp_all add: after_def on_left_def atomize_eq)

text \<open>Compiled code takes them at these types only.\<close>

abbreviation (input) "after_at (T :: 'a itself) \<equiv> after :: ('a \<Rightarrow> 'a) \<Rightarrow> _"
abbreviation (input) "both_at (T :: 'a itself) \<equiv> (after_at T, on_left :: _ \<Rightarrow> 'a \<Rightarrow> _)"

abbreviation (input) "all_links \<equiv>
  (both_at TYPE(expr), both_at TYPE(formula), both_at TYPE(tm), both_at TYPE(fm), after_at TYPE(steps),
   after_at TYPE(num), after_at TYPE(integer), after_at TYPE(ipoly), after_at TYPE(ipoly list),
   after_at TYPE(bound list), after_at TYPE(bound list list), after_at TYPE(integer option list),
   after_at TYPE(claim list), after_at TYPE(defn list), after_at TYPE(tm list))"

end
