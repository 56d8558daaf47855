(* Unfolds notation: sets, sums, casts, comparisons of whole numbers, and polynomials of the library. *)

signature UNIV_RCF_NOTATION =
sig
  (*a quantifier over a few natural numbers becomes one over their set*)
  val bounded_conv: Proof.context -> conv
  (*wide: also what only format 2 can use*)
  val conv: Proof.context -> {wide: bool} -> typ -> conv
  (*what is known of the opaque terms of a field in some statements*)
  val known: Proof.context -> typ -> term list -> thm list
end;

structure Univ_RCF_Notation: UNIV_RCF_NOTATION =
struct

structure Limits = Univ_RCF_Limits;
structure Whole = Univ_RCF_Whole;

(*of "fact" and "choose"*)
val max_argument = 1000;


(* sums, products and quantifiers over finite sets *)

(*the first member, and the first number past the last*)
fun range ctxt t =
  let
    fun ends (a, i) (b, j) =
      (case apply2 Whole.value (a, b) of
        (SOME m, SOME n) =>
          if Whole.is_type (fastype_of a) andalso Limits.within ctxt Limits.terms (n - m) then SOME (m + i, n + j)
          else NONE
      | _ => NONE);
  in
    (case t of
      \<^Const_>\<open>atLeastLessThan _ for a b\<close> => ends (a, 0) (b, 0)
    | \<^Const_>\<open>atLeastAtMost _ for a b\<close> => ends (a, 0) (b, 1)
    | \<^Const_>\<open>greaterThanLessThan _ for a b\<close> => ends (a, 1) (b, 0)
    | \<^Const_>\<open>greaterThanAtMost _ for a b\<close> => ends (a, 1) (b, 1)
    | \<^Const_>\<open>lessThan \<^Type>\<open>nat\<close> for b\<close> => ends (HOLogic.zero, 0) (b, 0)
    | \<^Const_>\<open>atMost \<^Type>\<open>nat\<close> for b\<close> => ends (HOLogic.zero, 0) (b, 1)
    | _ => NONE)
  end;

(*One step: the set is brought to the form {m..<n}, or it loses a member.*)
fun finite_conv ctxt set_conv S =
  let
    val T = HOLogic.dest_setT (fastype_of S);
    val number = HOLogic.mk_number T;
    fun interval m n = \<^Const>\<open>atLeastLessThan T for \<open>number m\<close> \<open>number n\<close>\<close>;
    fun becomes S' = set_conv (K (Whole.prove_equal ctxt @{thms set_eq_iff} (S, S')));
    fun split R a =
      let
        val goal = Thm.cterm_of ctxt (HOLogic.mk_Trueprop \<^Const>\<open>splits_into T for S R a\<close>);
        val tac = resolve_tac ctxt @{thms splits_intoI} THEN_ALL_NEW Simplifier.simp_tac (Whole.arithmetic [] ctxt);
        val thm = Goal.prove_internal ctxt [] goal (K (tac 1));
      in Conv.rewrs_conv (map (fn rule => thm RS rule) @{thms split_off}) end;
  in
    (case (range ctxt S, S) of
      (SOME (m, n), _) =>
        if n <= m then becomes (HOLogic.mk_set T [])
        else if S <> interval m n then becomes (interval m n)
        else split (interval m (n - 1)) (number (n - 1))
    | (NONE, \<^Const_>\<open>insert _ for a R\<close>) => split R a
    | _ => Conv.no_conv)
  end;

fun bounded_conv ctxt ct =
  let val eq = Conv.rewrs_conv (map mk_meta_eq @{thms bounded_naturals}) ct
  in if is_some (range ctxt (Thm.term_of (Thm.dest_arg1 (Thm.rhs_of eq)))) then eq else Conv.no_conv ct end;

fun ascending_conv ctxt n =
  let
    val unary = funpow n (fn t => \<^Const>\<open>Suc for t\<close>) HOLogic.zero;
    fun to_unary ct =
      if Thm.term_of ct = unary then Conv.all_conv ct else Whole.prove_equal ctxt [] (Thm.term_of ct, unary);
  in
    Conv.arg_conv to_unary then_conv Conv.rewr_conv (mk_meta_eq @{thm card_eq_Suc}) then_conv
      Simplifier.rewrite (fold Simplifier.add_simp @{thms ascending_from.simps} (put_simpset HOL_basic_ss ctxt))
  end;

(*"card S = n", either way round, for a set that is more than a variable*)
fun count_conv ctxt ct =
  let
    fun sized S a =
      (case if is_Free S then NONE else Whole.value a of
        SOME n => if n > 0 andalso Limits.within ctxt Limits.solutions n then ascending_conv ctxt n else Conv.no_conv
      | NONE => Conv.no_conv);
  in
    (case Thm.term_of ct of
      \<^Const_>\<open>HOL.eq _ for \<^Const_>\<open>card \<^Type>\<open>real\<close> for S\<close> a\<close> => sized S a
    | \<^Const_>\<open>HOL.eq _ for a \<^Const_>\<open>card \<^Type>\<open>real\<close> for S\<close>\<close> =>
        Conv.rewr_conv (mk_meta_eq @{thm eq_commute}) then_conv sized S a
    | _ => Conv.no_conv) ct
  end;

fun computed_conv wide ctxt ct =
  let
    val t = Thm.term_of ct;
    fun factorial n = Integer.prod (1 upto n);
    fun equals k _ =
      Whole.prove_equal ctxt @{thms fact_numeral choose_fact} (t, HOLogic.mk_number (fastype_of t) k);
    fun if_range S conv = if is_some (range ctxt S) then conv S else Conv.no_conv;
  in
    (case t of
      \<^Const_>\<open>sum _ _ for _ S\<close> => finite_conv ctxt Conv.arg_conv S
    | \<^Const_>\<open>prod _ _ for _ S\<close> => finite_conv ctxt Conv.arg_conv S
    | \<^Const_>\<open>Ball _ for S _\<close> => if_range S (finite_conv ctxt Conv.arg1_conv)
    | \<^Const_>\<open>Bex _ for S _\<close> => if_range S (finite_conv ctxt Conv.arg1_conv)
    | \<^Const_>\<open>All \<^Type>\<open>nat\<close> for _\<close> => bounded_conv ctxt
    | \<^Const_>\<open>Ex \<^Type>\<open>nat\<close> for _\<close> => bounded_conv ctxt
    | \<^Const_>\<open>fact _ for a\<close> =>
        (case try HOLogic.dest_number a of
          SOME (_, n) => if n <= max_argument then equals (factorial n) else Conv.no_conv
        | NONE => Conv.no_conv)
    | \<^Const_>\<open>binomial for a b\<close> =>
        (case apply2 (try HOLogic.dest_number) (a, b) of
          (SOME (_, n), SOME (_, k)) =>
            if n > max_argument then Conv.no_conv
            else equals (if k > n then 0 else factorial n div (factorial k * factorial (n - k)))
        | _ => Conv.no_conv)
    | \<^Const_>\<open>HOL.eq \<^Type>\<open>nat\<close> for _ _\<close> => if wide then count_conv ctxt else Conv.no_conv
    (*before the rule for casts takes it*)
    | \<^Const_>\<open>Not for _\<close> => if wide then Conv.arg_conv (count_conv ctxt) else Conv.no_conv
    | _ => Whole.numeral_conv ctxt) ct
  end;


(* rules *)

(*The library's polynomials are not imported, so their rules are looked up where the method runs.*)
fun polynomial_rules ctxt =
  ["poly_pCons", "poly_0", "poly_1", "poly_numeral", "poly_add", "poly_diff", "poly_minus", "poly_mult",
   "poly_smult", "poly_power", "poly_monom", "poly_pcompose", "poly_sum", "poly_prod"]
  |> maps (fn name => these (try (Global_Theory.get_thms (Proof_Context.theory_of ctxt)) ("Polynomial." ^ name)));

fun head_name t = (case Term.head_of t of Const (name, _) => name | _ => "");

(*by the constant at their head, the first one first*)
fun index rules =
  Symtab.make_list (map (`(head_name o #1 o Logic.dest_equals o Thm.prop_of) o safe_mk_meta_eq) rules);

fun or_same (SOME eq) _ = eq
  | or_same NONE ct = Thm.reflexive ct;

fun continue conv eq = (case conv (Thm.rhs_of eq) of SOME eq' => Thm.transitive eq eq' | NONE => eq);

fun conv ctxt {wide} T =
  let
    val rules = index (flat
      [if wide then @{thms counting defined_functions rational_casts} else [],
       map (Thm.instantiate' [SOME (Thm.ctyp_of ctxt T)] []) @{thms whole_comparisons casts},
       @{thms plain_notation derived}, polynomial_rules ctxt]);
    fun step ctxt' ct =
      (case try (computed_conv wide ctxt') ct of
        NONE => try (Conv.rewrs_conv (Symtab.lookup_list rules (head_name (Thm.term_of ct)))) ct
      | eq => eq);
    (*A rule may apply before the arguments are unfolded, or only after. NONE stands for no change.*)
    fun unfold ctxt' ct =
      if can HOLogic.dest_number (Thm.term_of ct) then NONE
      else
        (case attempt ctxt' ct of
          NONE => Option.map (continue (attempt ctxt')) (arguments ctxt' ct)
        | eq => eq)
    and attempt ctxt' ct = Option.map (continue (unfold ctxt')) (step ctxt' ct)
    and arguments ctxt' ct =
      (case Thm.term_of ct of
        _ $ _ =>
          let val (f, a) = Thm.dest_comb ct in
            (case (arguments ctxt' f, unfold ctxt' a) of
              (NONE, NONE) => NONE
            | (f_eq, a_eq) => SOME (Thm.combination (or_same f_eq f) (or_same a_eq a)))
          end
      | Abs _ => Option.filter (not o Thm.is_reflexive) (Conv.abs_conv (whole o #2) ctxt' ct)
      | _ => NONE)
    and whole ctxt' ct = or_same (unfold ctxt' ct) ct;
  in whole ctxt end;

fun known ctxt T statements =
  let
    val thy = Proof_Context.theory_of ctxt;
    val rules = map (`(Thm.dest_arg o Univ_RCF_Goal.statement)) @{thms not_negative};
    fun fact t (pattern, rule) =
      if head_name t = head_name (Thm.term_of pattern) andalso not (Term.is_open t) andalso
        fastype_of t = T andalso Pattern.matches thy (Thm.term_of pattern, t)
      then SOME (Thm.instantiate (Thm.match (pattern, Thm.cterm_of ctxt t)) rule)
      else NONE;
    fun collect t =
      (case (get_first (fact t) rules, t) of
        (SOME thm, _) => insert Thm.eq_thm_prop thm
      | (NONE, f $ a) => collect f #> collect a
      | (NONE, Abs (_, _, body)) => collect body
      | _ => I);
  in rev (fold collect statements []) end;

end;
