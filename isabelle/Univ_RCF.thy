section \<open>Deciding real formulas from certificates\<close>

theory Univ_RCF
  imports Univ_RCF_Input Univ_RCF_Link Univ_RCF_Notation Univ_RCF_Binary
begin

text \<open>
  The program \<^verbatim>\<open>univ-rcf\<close> finds a \<^emph>\<open>cover\<close>: it cuts the real line into cells, on each of which a
  few signs decide the goal. For a goal with functions or several variables it finds a \<^emph>\<open>proof\<close>
  instead. It is never trusted. A function defined in HOL checks each kind, and a theorem says that
  this function accepts only what is true.

  The checker of covers:

    \<^item> \<^verbatim>\<open>Univ_RCF_Poly\<close>: integer polynomials
    \<^item> \<^verbatim>\<open>Univ_RCF_Descartes\<close>: \<open>check_sign\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Signs\<close>: masks of regions, signs and \<open>lookup\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Formula\<close>: the language, \<open>pieces\<close> and \<open>truth\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Claims\<close>: \<open>well_formed\<close> and \<open>check_claim\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Cover\<close>: \<open>factor_signs\<close>, \<open>product_signs\<close> and the three checks

  The functions:

    \<^item> \<^verbatim>\<open>Univ_RCF_Multi\<close>: polynomials in several unknowns
    \<^item> \<^verbatim>\<open>Univ_RCF_Sign_Sets\<close>: sets of signs
    \<^item> \<^verbatim>\<open>Univ_RCF_Bounds\<close>: the analysis behind the laws
    \<^item> \<^verbatim>\<open>Univ_RCF_Laws\<close>: what laws are written in
    \<^item> \<^verbatim>\<open>Univ_RCF_Functions\<close>: the one table of functions, with their meanings and laws

  The checker of proofs:

    \<^item> \<^verbatim>\<open>Univ_RCF_Terms\<close>: the language
    \<^item> \<^verbatim>\<open>Univ_RCF_Expand\<close>: \<open>expand\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Names\<close>: the values of the names
    \<^item> \<^verbatim>\<open>Univ_RCF_Reasons\<close>: sums, products, \<open>reduce\<close> and \<open>squares\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Between\<close>: \<open>between\<close> and \<open>signs\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Instances\<close>: a law applied to names
    \<^item> \<^verbatim>\<open>Univ_RCF_Steps\<close>: \<open>check_steps\<close> and \<open>check_proof\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Uniform\<close>: witnesses that depend on no variable

  Rules for the methods:

    \<^item> \<^verbatim>\<open>Univ_RCF_Rules\<close>: from a goal to a cover
    \<^item> \<^verbatim>\<open>Univ_RCF_Link\<close>: from a goal to a proof
    \<^item> \<^verbatim>\<open>Univ_RCF_Notation\<close>: restating a goal
    \<^item> \<^verbatim>\<open>Univ_RCF_Input\<close>: short and shallow terms for compiled code
    \<^item> \<^verbatim>\<open>Univ_RCF_Binary\<close>: arithmetic for the mode with no oracle

  The methods, one file a stage. None of this code is trusted. They read a goal as it is written,
  then restated, and then for a proof. Each reading gives a formula, with a theorem that ties it to
  the goal; the program or the user gives a certificate, and the checker's verdict closes the goal.
\<close>

subsection \<open>Reading a goal\<close>

ML_file \<open>Tools/goal.ML\<close>        \<comment> \<open>premises, a conclusion, and messages\<close>
ML_file \<open>Tools/limits.ML\<close>      \<comment> \<open>how much of it is unfolded\<close>
ML_file \<open>Tools/whole.ML\<close>       \<comment> \<open>closed arithmetic on whole numbers\<close>
ML_file \<open>Tools/functions.ML\<close>   \<comment> \<open>the table of functions, for the methods\<close>
ML_file \<open>Tools/notation.ML\<close>    \<comment> \<open>unfolding sets, sums and casts\<close>
ML_file \<open>Tools/restate.ML\<close>     \<comment> \<open>unfolding definitions\<close>
ML_file \<open>Tools/reify.ML\<close>       \<comment> \<open>a goal becomes a formula in one variable\<close>
ML_file \<open>Tools/reading.ML\<close>     \<comment> \<open>a goal becomes a formula in several\<close>

subsection \<open>Asking the program\<close>

ML_file \<open>Tools/formula.ML\<close>     \<comment> \<open>formulas in ML, and their text\<close>
ML_file \<open>Tools/question.ML\<close>    \<comment> \<open>the text of one in several variables\<close>
ML_file \<open>Tools/sexp.ML\<close>        \<comment> \<open>brackets and words\<close>
ML_file \<open>Tools/search.ML\<close>      \<comment> \<open>running the program\<close>

subsection \<open>Reading a certificate\<close>

ML_file \<open>Tools/certificate.ML\<close> \<comment> \<open>covers and root lists as data\<close>
ML_file \<open>Tools/algebra.ML\<close>     \<comment> \<open>polynomials, factors and algebraic points\<close>
ML_file \<open>Tools/sample.ML\<close>      \<comment> \<open>a formula at one point, with the signs that decide it\<close>
ML_file \<open>Tools/root_list.ML\<close>   \<comment> \<open>a root list becomes a cover\<close>
ML_file \<open>Tools/input.ML\<close>       \<comment> \<open>a cover becomes a term\<close>
ML_file \<open>Tools/matching.ML\<close>    \<comment> \<open>the variables of a proof and those of the goal\<close>
ML_file \<open>Tools/proof_text.ML\<close>  \<comment> \<open>a proof becomes a term\<close>

subsection \<open>Checking it\<close>

ML_file \<open>Tools/binary.ML\<close>      \<comment> \<open>sums and products by kernel inferences\<close>
ML_file \<open>Tools/evaluate.ML\<close>    \<comment> \<open>code equations by kernel inferences\<close>
ML_file \<open>Tools/checker.ML\<close>     \<comment> \<open>running the checkers, and why they refuse\<close>
ML_file \<open>Tools/verify.ML\<close>      \<comment> \<open>their verdict becomes a theorem\<close>
ML_file \<open>Tools/sentences.ML\<close>   \<comment> \<open>deciding each sentence of a formula\<close>

subsection \<open>The methods\<close>

ML_file \<open>Tools/narrow.ML\<close>      \<comment> \<open>a goal in one unknown, by a cover\<close>
ML_file \<open>Tools/wide.ML\<close>        \<comment> \<open>any other goal, by a proof\<close>
ML_file \<open>Tools/method.ML\<close>      \<comment> \<open>which is tried when\<close>

method_setup univ_rcf = \<open>Scan.succeed (SIMPLE_METHOD' o Univ_RCF.search_tac)\<close>
  "decide a real goal with the program univ-rcf"

method_setup univ_rcf_cert =
  \<open>Scan.lift Parse.embedded >> (fn text => fn ctxt => SIMPLE_METHOD' (Univ_RCF.cert_tac text ctxt))\<close>
  "prove a real goal from a certificate"

text \<open>
  Names such as \<open>le\<close> and \<open>run.simps\<close> stay free for the theories that import this one.
\<close>

setup \<open>fn thy =>
  let
    fun hide_ours hide space =
      fold (hide true) (filter (String.isPrefix "Univ_RCF_") (Name_Space.get_names space));
    (*only under the name of their theory, where they capture nothing*)
    fun keep name =
      Sign.root_path #> Sign.mandatory_path (Long_Name.qualifier name) #>
      Global_Theory.alias_fact (Binding.name (Long_Name.base_name name)) name #> Sign.restore_naming thy;
  in
    thy
    |> hide_ours Sign.hide_const (Sign.const_space thy)
    |> hide_ours Sign.hide_type (Sign.type_space thy)
    |> hide_ours Global_Theory.hide_fact (Facts.space_of (Global_Theory.facts_of thy))
    |> fold keep
      ["Univ_RCF_Cover.check_cover_sound", "Univ_RCF_Cover.check_root_sound", "Univ_RCF_Cover.check_point_sound",
       "Univ_RCF_Steps.check_proof_sound", "Univ_RCF_Uniform.check_uniform_sound"]
  end
\<close>

end
