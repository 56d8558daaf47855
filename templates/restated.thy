(* The method univ_rcf_cert reads few shapes of goal, so it is given a restatement. This method gets from there
   to the goal as written. It brings each comparison in both to the form 0 < p, with p multiplied out and its
   first coefficient 1 or -1. The rest is propositional. *)
method_setup restated = \<open>Attrib.thms >> (fn restatements => fn ctxt =>
  let
    fun only rules = fold Simplifier.add_simp rules (put_simpset HOL_basic_ss (Context_Position.set_visible false ctxt))
    fun sweep test conv = Conv.top_sweep_conv (fn ctxt => fn t => (if test t then conv ctxt else Conv.no_conv) t)
    fun is_closed t = null (Term.add_frees (Thm.term_of t) [])
    fun is_number t = member (op =) [\<^typ>\<open>real\<close>, \<^typ>\<open>nat\<close>, \<^typ>\<open>int\<close>] (Thm.typ_of_cterm t)

    val unfold = Simplifier.rewrite (only (@{thms simp_thms if_bool_eq_conj Ball_def Bex_def insert_iff empty_iff
      UNIV_I Un_iff Int_iff Diff_iff Compl_iff atLeast_iff atMost_iff greaterThan_iff lessThan_iff atLeastAtMost_iff
      atLeastLessThan_iff greaterThanAtMost_iff greaterThanLessThan_iff divide_inverse power_0 power_Suc
      power_one_right power_int_numeral power_int_0_right power_int_1_right} @ @{lemma
        "(a::real) \<le> b \<longleftrightarrow> \<not> b < a"
        "(a::real) = b \<longleftrightarrow> \<not> a < b \<and> \<not> b < a" by auto}))
    fun evaluate ctxt = Simplifier.rewrite (Simplifier.add_simp @{thm inverse_eq_divide} ctxt)
    fun multiply_out ctxt = Conv.arg_conv (Conv.every_conv
      [unfold, sweep (is_number andf is_closed) evaluate ctxt, Semiring_Normalizer.semiring_normalize_conv ctxt])
    fun coefficient (Const (\<^const_name>\<open>plus\<close>, _) $ first $ _) = coefficient first
      | coefficient (Const (\<^const_name>\<open>times\<close>, _) $ c $ _) = c
      | coefficient _ = \<^term>\<open>1::real\<close>
    fun rescale ctxt t =
      let
        val c = Thm.cterm_of ctxt (coefficient (Thm.term_of (Thm.dest_arg t)))
        val rule = mk_meta_eq @{lemma "(0 < p) = (0 < p * (if c = 0 then 1 else 1 / \<bar>c::real\<bar>))"
          by (simp add: zero_less_divide_iff)}
      in Conv.rewr_conv (infer_instantiate' ctxt [NONE, SOME c] rule) t end
    val subtract = Conv.rewr_conv @{lemma "(a::real) < b \<equiv> 0 < b - a" by simp}
    fun comparison ctxt = Conv.every_conv [subtract, multiply_out ctxt, multiply_out ctxt,
      fn t => if is_closed t then evaluate ctxt t else (rescale ctxt then_conv multiply_out ctxt) t]
    val normalize = unfold then_conv sweep (can subtract) comparison ctxt

    fun propositional ctxt i state =
      Seq.of_list (the_list (Option.join (try (SINGLE (SAT.satx_tac ctxt i)) state)))
    val facts = map (Conv.fconv_rule normalize) restatements @
      @{lemma "\<forall>x::real. True" "\<exists>x::real. True" by simp_all}
    val verdicts = facts RL @{lemma
      "\<forall>x. p x \<Longrightarrow> (\<And>x. p x \<Longrightarrow> q x) \<Longrightarrow> (\<forall>x. q x) = True"
      "\<forall>x. p x \<Longrightarrow> (\<And>x. p x \<Longrightarrow> \<not> q x) \<Longrightarrow> (\<exists>x. q x) = False"
      "\<exists>x. p x \<Longrightarrow> (\<And>x. p x \<Longrightarrow> q x) \<Longrightarrow> (\<exists>x. q x) = True"
      "\<exists>x. p x \<Longrightarrow> (\<And>x. p x \<Longrightarrow> \<not> q x) \<Longrightarrow> (\<forall>x. q x) = False"
      by blast+}
    val decide = Simplifier.rewrite (Simplifier.set_subgoaler propositional (only verdicts))
  in
    METHOD (fn assumptions => ALLGOALS (EVERY'
      [Method.insert_tac ctxt assumptions,
       SUBGOAL (fn (goal, i) => Induct.arbitrary_tac ctxt 0 (Term.add_frees goal []) i),
       Object_Logic.full_atomize_tac ctxt,
       CONVERSION (normalize then_conv decide),
       propositional ctxt]))
  end)\<close>
