(* The method univ_rcf_cert reads few shapes of goal, so it is given a restatement. This method gets from there
   to the goal as written: it multiplies both out, and what is left is linear in the powers of the variable. *)
method_setup restated = \<open>Attrib.thms >> (fn restatements => fn ctxt =>
  let
    fun is_real T = T = \<^typ>\<open>real\<close>
    val unfold = put_simpset HOL_basic_ss ctxt addsimps @{thms
      Ball_def Bex_def Let_def simp_thms if_bool_eq_conj mem_Collect_eq insert_iff empty_iff UNIV_I Un_iff Int_iff
      Diff_iff Compl_iff atLeast_iff atMost_iff greaterThan_iff lessThan_iff atLeastAtMost_iff atLeastLessThan_iff
      greaterThanAtMost_iff greaterThanLessThan_iff}
    val multiply_out = ctxt |> Conv.top_sweep_conv (fn ctxt => fn t =>
      if is_real (Thm.typ_of_cterm t) then Semiring_Normalizer.semiring_normalize_conv ctxt t else Conv.no_conv t)
    val facts = map (Conv.fconv_rule multiply_out) restatements @
      @{lemma "\<forall>x::real. True" "\<exists>x::real. True" by simp_all}
    val verdicts = facts RL @{lemma
      "\<forall>x. p x \<Longrightarrow> (\<And>x. p x \<Longrightarrow> q x) \<Longrightarrow> (\<forall>x. q x) = True"
      "\<forall>x. p x \<Longrightarrow> (\<And>x. p x \<Longrightarrow> \<not> q x) \<Longrightarrow> (\<exists>x. q x) = False"
      "\<exists>x. p x \<Longrightarrow> (\<And>x. p x \<Longrightarrow> q x) \<Longrightarrow> (\<exists>x. q x) = True"
      "\<exists>x. p x \<Longrightarrow> (\<And>x. p x \<Longrightarrow> \<not> q x) \<Longrightarrow> (\<forall>x. q x) = False"
      by blast+}
    fun linear ctxt = Argo_Tactic.argo_tac ctxt []
    val decide = Simplifier.set_subgoaler linear (put_simpset HOL_basic_ss ctxt addsimps verdicts)
  in
    METHOD (fn assumptions => ALLGOALS (EVERY'
      [Method.insert_tac ctxt assumptions,
       SUBGOAL (fn (goal, i) => Induct.arbitrary_tac ctxt 0 (filter (is_real o snd) (Term.add_frees goal [])) i),
       Object_Logic.full_atomize_tac ctxt,
       CONVERSION (Simplifier.rewrite unfold then_conv multiply_out then_conv Simplifier.rewrite decide),
       linear ctxt]))
  end)\<close>
