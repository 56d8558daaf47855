(* The wide reading: a goal becomes "forall xs. exists ys. F" with no quantifier in F, and a way from
   the validity of F back to the goal.

   Any real term that is not understood is a universal variable. A premise with a part that cannot
   be read is skipped, and such a part of the conclusion counts against the goal. *)

signature UNIV_RCF_READING =
sig
  (*name: as the user wrote it; none for an opaque term*)
  type variable = {term: cterm, name: string option}
  type T =
    {ctxt: Proof.context, formula: cterm, universal: variable list, existential: variable list,
     skipped: thm list, unread: (unit -> string) list, conclude: thm -> thm}
  (*from these premises, to this conclusion*)
  val read: Proof.context -> thm list -> cterm -> T
end;

structure Univ_RCF_Reading: UNIV_RCF_READING =
struct

structure Reify = Univ_RCF_Reify;

type variable = {term: cterm, name: string option};

type T =
  {ctxt: Proof.context, formula: cterm, universal: variable list, existential: variable list,
   skipped: thm list, unread: (unit -> string) list, conclude: thm -> thm};

exception UNREAD of unit -> string;


(* what has been met so far, the latest first *)

type state =
  {ctxt: Proof.context, universal: variable list, existential: variable list,
   known: thm Termtab.table,  (*"tm_value (T_Var k) w == t" for each variable t*)
   worst_cases: (thm -> thm) list,  (*each discharges what is assumed of a bound universal variable*)
   unread: (unit -> string) list};

fun update f ({ctxt, universal, existential, known, worst_cases, unread}: state) : state =
  let val (ctxt, universal, existential, known, worst_cases, unread) =
    f (ctxt, universal, existential, known, worst_cases, unread)
  in
    {ctxt = ctxt, universal = universal, existential = existential, known = known,
     worst_cases = worst_cases, unread = unread}
  end;

fun index ctxt = Thm.cterm_of ctxt o Univ_RCF_Verify.integer;

fun assignment ctxt w k t = Thm.mk_binop \<^cterm>\<open>(\<equiv>) :: real \<Rightarrow> _\<close> (Thm.apply w (index ctxt k)) t;

fun add_variable w is_universal (variable as {term, ...}: variable) =
  update (fn (ctxt, universal, existential, known, worst_cases, unread) =>
    let
      val k = if is_universal then length universal else ~1 - length existential;
      val thm =
        Thm.implies_elim (Thm.instantiate' [] [SOME w, SOME (index ctxt k), SOME term] @{thm read_variable})
          (Thm.assume (assignment ctxt w k term));
    in
      (ctxt, (is_universal ? cons variable) universal, (not is_universal ? cons variable) existential,
       Termtab.update (Thm.term_of term, thm) known, worst_cases, unread)
    end);

fun depends_on_witness ({existential, ...}: state) t =
  Term.exists_subterm (fn u => is_Free u andalso exists (fn {term, ...} => Thm.term_of term = u) existential) t;

fun show ({ctxt, ...}: state) t = quote (Syntax.string_of_term ctxt t);


(* terms, and formulas with no quantifier: "tm_value a w == t" and "fm_value F w == P" *)

val term_rules = map Reify.make_rule @{thms read_term};
val formula_rules = map Reify.make_rule @{thms read_formula};

fun is_literal \<^Const_>\<open>root for n _\<close> = can HOLogic.dest_number n
  | is_literal (t as \<^Const_>\<open>power _ for _ n\<close>) =
      Reify.is_literal t andalso (case try HOLogic.dest_number n of SOME (_, k) => k <= Reify.max_exponent | NONE => false)
  | is_literal t = Reify.is_literal t;

fun exactly w =
  let
    fun by_rules rules ct state =
      Reify.find_rule rules w ct |> Option.map (fn (parts, apply) => fold_map any parts state |>> apply)

    and variable ct (state: state) =
      let val t = Thm.term_of ct in
        (case Termtab.lookup (#known state) t of
          SOME thm => (thm, state)
        | NONE =>
            if depends_on_witness state t
            then raise UNREAD (fn () => "cannot read " ^ show state t ^ ": it is an unknown function of a witness")
            else
              let val name = Option.map (Variable.revert_fixed (#ctxt state) o #1) (try dest_Free t)
              in variable ct (add_variable w true {term = ct, name = Option.map Name.clean name} state) end)
      end

    and term ct state =
      (case if is_literal (Thm.term_of ct) then by_rules term_rules ct state handle UNREAD _ => NONE else NONE of
        SOME result => result
      | NONE => variable ct state)

    and formula ct (state: state) =
      (case by_rules formula_rules ct state of
        SOME result => result
      | NONE => raise UNREAD (fn () => Reify.why_unreadable (#ctxt state) \<^Type>\<open>real\<close> (Thm.term_of ct)))

    and any ct = if Thm.typ_of_cterm ct = \<^Type>\<open>bool\<close> then formula ct else term ct;
  in formula end;


(* statements: "stands_for shown w F P" *)

fun pick shown rules = nth rules (if shown then 0 else 1);

fun fix ct (state: state) =
  let
    val P = Thm.dest_arg ct;
    val name = (case Thm.term_of P of Abs (name, _, _) => Name.clean name | _ => "x");
    val (x, ctxt) = yield_singleton Variable.variant_fixes name (#ctxt state);
    val cx = Thm.cterm_of ctxt (Free (x, domain_type (Thm.typ_of_cterm P)));
  in ({term = cx, name = SOME name}, update (fn (_, a, b, c, d, e) => (ctxt, a, b, c, d, e)) state) end;

val beta = Conv.fconv_rule (Thm.beta_conversion true);

fun instance P x = Thm.instantiate' [SOME (Thm.ctyp_of_cterm x)] o cons (SOME P) o single;

(*what is assumed of x, and how that is discharged*)
fun worst_case shown ct x =
  let
    val P = Thm.dest_arg ct;
    val (A, B) = (Thm.apply P x, ct) |> not shown ? swap;
    val assumption = Thm.apply \<^cterm>\<open>Trueprop\<close> (Thm.mk_binop \<^cterm>\<open>(\<longrightarrow>)\<close> A B);
    fun discharge thm =
      Thm.implies_elim (instance P x (SOME (Univ_RCF_Goal.statement thm)) (pick shown @{thms worst_case}))
        (Thm.forall_intr x (Thm.implies_intr assumption thm));
  in (beta (Thm.assume assumption), discharge) end;

fun statement w =
  let
    fun is_real ct = Thm.typ_of_cterm ct = \<^Type>\<open>real\<close>;

    fun exact shown ct = exactly w ct #>> (fn eq => eq RS pick shown @{thms stands_exactly});

    fun body shown ct x step =
      walk shown (Thm.rhs_of (Thm.beta_conversion true (Thm.apply (Thm.dest_arg ct) x)))
      #>> (fn thm => pick shown @{thms stands_through} OF [thm, step])

    and universal shown ct state =
      let
        val _ = if depends_on_witness state (Thm.term_of ct) then
          raise UNREAD (fn () => "cannot read " ^ show state (Thm.term_of ct) ^
            ": it must hold for all values, and depends on a witness") else ();
        val (variable as {term = x, ...}, state') = fix ct state;
        val (step, discharge) = worst_case shown ct x;
      in
        state'
        |> is_real x ? add_variable w true variable
        |> update (fn (a, b, c, d, worst_cases, e) => (a, b, c, d, discharge :: worst_cases, e))
        |> body shown ct x step
      end

    and existential shown ct state =
      let val (variable as {term = y, ...}, state') = fix ct state in
        if is_real y then
          add_variable w false variable state'
          |> body shown ct y (beta (instance (Thm.dest_arg ct) y (SOME y) (pick shown @{thms witness_step})))
        else exact shown ct state
      end

    and binary rule left right ct =
      walk left (Thm.dest_arg1 ct) ##>> walk right (Thm.dest_arg ct) #>> (fn (a, b) => rule OF [a, b])

    and iff shown ct state =
      exact shown ct state handle UNREAD _ =>
        let
          val (P, Q) = Thm.dest_binop ct;
          val implies = Thm.mk_binop \<^cterm>\<open>(\<longrightarrow>)\<close>;
        in
          walk shown (Thm.mk_binop \<^cterm>\<open>(\<and>)\<close> (implies P Q) (implies Q P)) state
          |>> (fn thm => thm RS @{thm stands_iff})
        end

    and walk shown ct state =
      (case Thm.term_of ct of
        \<^Const_>\<open>Not for _\<close> => walk (not shown) (Thm.dest_arg ct) #>> (fn thm => thm RS pick shown @{thms stands_not})
      | \<^Const_>\<open>conj for _ _\<close> => binary @{thm stands_and} shown shown ct
      | \<^Const_>\<open>disj for _ _\<close> => binary @{thm stands_or} shown shown ct
      | \<^Const_>\<open>implies for _ _\<close> => binary (pick shown @{thms stands_implies}) (not shown) shown ct
      | \<^Const_>\<open>HOL.eq \<^Type>\<open>bool\<close> for _ _\<close> => iff shown ct
      | \<^Const_>\<open>All _ for _\<close> => (if shown then universal else existential) shown ct
      | \<^Const_>\<open>Ex _ for _\<close> => (if shown then existential else universal) shown ct
      | _ => exact shown ct) state
      handle UNREAD why =>
        (Thm.instantiate' [] [SOME w, SOME ct] (pick shown @{thms stands_unread}),
         update (fn (a, b, c, d, e, unread) => (a, b, c, d, e, why :: unread)) state);
  in walk end;


(* back to the goal *)

val arithmetic = Simplifier.simpset_of \<^context>;

(*A witness is whatever the valuation gives.*)
fun discharge_witness ctxt w (i, {term = y, ...}: variable) thm =
  let val value = Thm.apply w (index ctxt (~1 - i)) in
    Thm.implies_elim (Thm.forall_elim value (Thm.forall_intr y (Thm.implies_intr (assignment ctxt w (~1 - i) y) thm)))
      (Thm.reflexive value)
  end;

fun discharge_universal ctxt w (k, {term = x, ...}: variable) (thm, assigns) =
  let
    val next = HOLogic.mk_eq
      (\<^Const>\<open>plus \<^Type>\<open>integer\<close>\<close> $ Univ_RCF_Verify.integer k $ \<^term>\<open>1 :: integer\<close>, Univ_RCF_Verify.integer (k + 1));
    val step =
      Goal.prove_internal ctxt [] (Thm.cterm_of ctxt (HOLogic.mk_Trueprop next))
        (K (Simplifier.simp_tac (Simplifier.put_simpset arithmetic ctxt) 1));
  in
    (Thm.implies_elim (Thm.implies_intr (assignment ctxt w k x) thm) (assigns RS @{thm assigns_first}),
     @{thm assigns_rest} OF [assigns, step])
  end;

fun read outer premises conclusion : T =
  let
    val (name, ctxt) = yield_singleton Variable.variant_fixes "valuation" (Variable.set_body true outer);
    val w = Thm.cterm_of ctxt (Free (name, \<^typ>\<open>valuation\<close>));

    fun premise thm state =
      let val (stands, state') = statement w false (Univ_RCF_Goal.statement thm) state
      in if length (#unread state') = length (#unread state) then ((thm, SOME stands), state') else ((thm, NONE), state) end;
    fun opaque_terms (state: state) = map_filter (fn {term, name = NONE} => SOME (Thm.term_of term) | _ => NONE) (#universal state);
    val (((given, shown), known), state) =
      {ctxt = ctxt, universal = [], existential = [], known = Termtab.empty, worst_cases = [], unread = []}
      |> fold_map premise premises
      ||>> statement w true conclusion
      ||>> (fn state => fold_map premise (Univ_RCF_Notation.known (#ctxt state) \<^Type>\<open>real\<close> (opaque_terms state)) state);

    val stands =
      fold_rev (fn (thm, SOME stands) => (fn rest => @{thm stands_given} OF [stands, thm, rest]) | _ => I) (given @ known) shown;
    val formula = Thm.dest_arg1 (Univ_RCF_Goal.statement stands);
    val (universal, existential) = apply2 rev (#universal state, #existential state);

    fun conclude valid =
      let
        val values = Thm.cterm_of (#ctxt state) (HOLogic.mk_list \<^Type>\<open>real\<close> (map (Thm.term_of o #term) universal));
        val rule = Thm.instantiate' [] (map SOME [formula, values, conclusion]) @{thm by_valid};
        val assigns = Thm.apply \<^cterm>\<open>Trueprop\<close> (Drule.list_comb (\<^cterm>\<open>assigns\<close>, [w, index ctxt 0, values]));
        val (thm, _) =
          (fold_index (discharge_witness ctxt w) existential stands, Thm.assume assigns)
          |> fold_index (discharge_universal ctxt w) universal;
      in
        Drule.implies_elim_list rule [valid, Thm.forall_intr w (Thm.implies_intr assigns thm)]
        |> fold I (#worst_cases state)
      end;
  in
    {ctxt = #ctxt state, formula = formula, universal = universal, existential = existential,
     skipped = map_filter (fn (thm, NONE) => SOME thm | _ => NONE) given,
     unread = rev (#unread state), conclude = conclude}
  end;

end;
