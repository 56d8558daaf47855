section \<open>Deciding real formulas from certificates\<close>

theory Univ_RCF
  imports Univ_RCF_Proofs Univ_RCF_Link Univ_RCF_Notation Univ_RCF_Binary
begin

text \<open>
  The program \<^verbatim>\<open>univ-rcf\<close> finds a \<^emph>\<open>cover\<close>: it cuts the real line into cells, on each of which a
  few signs decide the goal. For a goal with functions or several variables it finds a \<^emph>\<open>proof\<close>
  instead. It is never trusted. A function defined in HOL checks each kind, and a theorem says that
  this function accepts only what is true.

  The checker of covers:

    \<^item> \<^verbatim>\<open>Univ_RCF_Poly\<close>: integer polynomials and \<open>check_sign\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Signs\<close>: masks of regions, signs and \<open>lookup\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Formula\<close>: the language, \<open>pieces\<close> and \<open>truth\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Claims\<close>: \<open>well_formed\<close> and \<open>check_claim\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Cover\<close>: \<open>factor_signs\<close>, \<open>product_signs\<close> and the three checks

  The checker of proofs:

    \<^item> \<^verbatim>\<open>Univ_RCF_Terms\<close>: the language
    \<^item> \<^verbatim>\<open>Univ_RCF_Multi\<close>: polynomials in several unknowns
    \<^item> \<^verbatim>\<open>Univ_RCF_Expand\<close>: \<open>expand\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Names\<close>: the values of the names
    \<^item> \<^verbatim>\<open>Univ_RCF_Reasons\<close>: sets of signs
    \<^item> \<^verbatim>\<open>Univ_RCF_Between\<close>: \<open>between\<close> and \<open>signs\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Bounds\<close>: the analysis behind the laws
    \<^item> \<^verbatim>\<open>Univ_RCF_Laws\<close>: their table
    \<^item> \<^verbatim>\<open>Univ_RCF_Instances\<close>: they are true
    \<^item> \<^verbatim>\<open>Univ_RCF_Steps\<close>: \<open>check_steps\<close> and \<open>check_proof\<close>
    \<^item> \<^verbatim>\<open>Univ_RCF_Uniform\<close>: witnesses that depend on no variable
    \<^item> \<^verbatim>\<open>Univ_RCF_Proofs\<close>: short terms for numbers

  Rules for the methods:

    \<^item> \<^verbatim>\<open>Univ_RCF_Rules\<close>: from a goal to a cover
    \<^item> \<^verbatim>\<open>Univ_RCF_Link\<close>: from a goal to a proof
    \<^item> \<^verbatim>\<open>Univ_RCF_Notation\<close>: restating a goal
    \<^item> \<^verbatim>\<open>Univ_RCF_Binary\<close>: arithmetic for the mode with no oracle

  The methods, one file a stage. None of this code is trusted.
\<close>

ML_file \<open>Tools/reify.ML\<close>       \<comment> \<open>a goal becomes a formula, with a proof that they agree\<close>
ML_file \<open>Tools/formula.ML\<close>     \<comment> \<open>that formula in ML, and as text for the program\<close>
ML_file \<open>Tools/certificate.ML\<close> \<comment> \<open>reading covers and root lists\<close>
ML_file \<open>Tools/search.ML\<close>      \<comment> \<open>running the program\<close>
ML_file \<open>Tools/algebra.ML\<close>     \<comment> \<open>polynomials, factors and algebraic points\<close>
ML_file \<open>Tools/sample.ML\<close>      \<comment> \<open>a formula at one point, with the signs that decide it\<close>
ML_file \<open>Tools/root_list.ML\<close>   \<comment> \<open>a root list becomes a cover\<close>
ML_file \<open>Tools/binary.ML\<close>      \<comment> \<open>sums and products by kernel inferences\<close>
ML_file \<open>Tools/evaluate.ML\<close>    \<comment> \<open>code equations by kernel inferences\<close>
ML_file \<open>Tools/verify.ML\<close>      \<comment> \<open>running the checker of covers\<close>
ML_file \<open>Tools/sentences.ML\<close>   \<comment> \<open>deciding each sentence of a formula\<close>
ML_file \<open>Tools/goal.ML\<close>        \<comment> \<open>premises, a conclusion, and messages\<close>
ML_file \<open>Tools/narrow.ML\<close>      \<comment> \<open>a goal in one unknown, by a cover\<close>
ML_file \<open>Tools/notation.ML\<close>    \<comment> \<open>unfolding sets, sums and casts\<close>
ML_file \<open>Tools/restate.ML\<close>     \<comment> \<open>unfolding definitions, for a second reading\<close>
ML_file \<open>Tools/proof_text.ML\<close>  \<comment> \<open>reading proofs\<close>
ML_file \<open>Tools/proof_verify.ML\<close> \<comment> \<open>running the checker of proofs\<close>
ML_file \<open>Tools/reading.ML\<close>     \<comment> \<open>a goal becomes a formula in several variables\<close>
ML_file \<open>Tools/question.ML\<close>    \<comment> \<open>that formula as text for the program\<close>
ML_file \<open>Tools/wide.ML\<close>        \<comment> \<open>any other goal, by a proof\<close>
ML_file \<open>Tools/method.ML\<close>      \<comment> \<open>the two methods\<close>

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
