(* The wide reading: a goal becomes "forall xs. exists ys. F" with no quantifier in F, and a way from
   the validity of F back to the goal.

   Any real term that is not understood is a universal variable. A premise with a part that cannot
   be read is skipped, and such a part of the conclusion counts against the goal.

   If the conclusion has a "forall" that depends on a witness, the reading is uniform: it is the
   stronger "exists ys. forall xs. F". *)

signature UNIV_RCF_READING =
sig
  (*name: as the user wrote it; none for an opaque term*)
  type variable = {term: cterm, name: string option}
  type T =
    {ctxt: Proof.context, formula: cterm, universal: variable list, existential: variable list,
     is_uniform: bool, skipped: thm list, unread: (unit -> string) list, conclude: thm -> thm}
  val opaque: variable list -> term list
  (*from these premises, to this conclusion*)
  val read: Proof.context -> thm list -> cterm -> T
end;

structure Univ_RCF_Reading: UNIV_RCF_READING =
struct

structure Reify = Univ_RCF_Reify;

type variable = {term: cterm, name: string option};

type T =
  {ctxt: Proof.context, formula: cterm, universal: variable list, existential: variable list,
   is_uniform: bool, skipped: thm list, unread: (unit -> string) list, conclude: thm -> thm};

fun opaque (variables: variable list) =
  map_filter (fn {term, name = NONE} => SOME (Thm.term_of term) | _ => NONE) variables;

exception UNREAD of unit -> string;


(* what has been met so far, the latest first *)

(*known: "tm_value (T_Var k) w == t" for each variable t*)
type variables = {universal: variable list, existential: variable list, known: thm Termtab.table};

(*of a bound universal variable: how to discharge what is assumed of it*)
type worst_case = {discharge: thm -> thm, depends_on_witness: bool};

type state = {ctxt: Proof.context, variables: variables, worst_cases: worst_case list, unread: (unit -> string) list};

fun set_context ctxt ({variables, worst_cases, unread, ...}: state) : state =
  {ctxt = ctxt, variables = variables, worst_cases = worst_cases, unread = unread};

fun set_variables variables ({ctxt, worst_cases, unread, ...}: state) : state =
  {ctxt = ctxt, variables = variables, worst_cases = worst_cases, unread = unread};

fun add_worst_case new ({ctxt, variables, worst_cases, unread}: state) : state =
  {ctxt = ctxt, variables = variables, worst_cases = new :: worst_cases, unread = unread};

fun add_unread why ({ctxt, variables, worst_cases, unread}: state) : state =
  {ctxt = ctxt, variables = variables, worst_cases = worst_cases, unread = why :: unread};

fun is_uniform (state: state) = exists #depends_on_witness (#worst_cases state);

fun integer 0 = \<^term>\<open>0 :: integer\<close>
  | integer k =
      (if k > 0 then \<^Const>\<open>Code_Numeral.positive\<close> else \<^Const>\<open>Code_Numeral.negative\<close>) $ HOLogic.mk_numeral (abs k);

fun index ctxt = Thm.cterm_of ctxt o integer;

fun assignment ctxt w k t = Thm.mk_binop \<^cterm>\<open>(\<equiv>) :: real \<Rightarrow> _\<close> (Thm.apply w (index ctxt k)) t;

fun add_variable w is_universal (variable as {term, ...}: variable) (state: state) =
  let
    val {ctxt, variables = {universal, existential, known}, ...} = state;
    val k = if is_universal then length universal else ~1 - length existential;
    val thm =
      Thm.implies_elim (Thm.instantiate' [] [SOME w, SOME (index ctxt k), SOME term] @{thm read_variable})
        (Thm.assume (assignment ctxt w k term));
  in
    state |> set_variables
      {universal = (is_universal ? cons variable) universal,
       existential = (not is_universal ? cons variable) existential,
       known = Termtab.update (Thm.term_of term, thm) known}
  end;

fun depends_on_witness ({variables = {existential, ...}, ...}: state) =
  Term.exists_subterm (fn u => is_Free u andalso exists (fn {term, ...} => Thm.term_of term = u) existential);

fun show ({ctxt, ...}: state) t = quote (Syntax.string_of_term ctxt t);


(* terms, and formulas with no quantifier: "tm_value a w == t" and "fm_value F w == P" *)

val term_rules = map Reify.make_rule (@{thms read_term} @ Univ_RCF_Functions.reading_rules);
val formula_rules = map Reify.make_rule @{thms read_formula};

fun is_literal _ \<^Const_>\<open>root for n _\<close> = can HOLogic.dest_number n
  | is_literal ctxt \<^Const_>\<open>power _ for _ n\<close> =
      (case try HOLogic.dest_number n of
        SOME (_, k) => Univ_RCF_Limits.within ctxt Univ_RCF_Limits.exponent k
      | NONE => false)
  | is_literal _ t = Reify.is_literal t;

fun exactly w =
  let
    fun by_rules rules ct state =
      Reify.find_rule rules w ct |> Option.map (fn (parts, apply) => fold_map any parts state |>> apply)

    and variable ct (state: state) =
      let val t = Thm.term_of ct in
        (case Termtab.lookup (#known (#variables state)) t of
          SOME thm => (thm, state)
        | NONE =>
            if depends_on_witness state t
            then raise UNREAD (fn () => "cannot read " ^ show state t ^ ": it is an unknown function of a witness")
            else
              let val name = Option.map (Variable.revert_fixed (#ctxt state) o #1) (try dest_Free t)
              in variable ct (add_variable w true {term = ct, name = Option.map Name.clean name} state) end)
      end

    and term ct (state: state) =
      if not (is_literal (#ctxt state) (Thm.term_of ct)) then variable ct state
      else
        (case by_rules term_rules ct state handle UNREAD _ => NONE of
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
  in ({term = cx, name = SOME name}, set_context ctxt state) end;

val beta = Conv.fconv_rule (Thm.beta_conversion true);

fun instance x values = Thm.instantiate' [SOME (Thm.ctyp_of_cterm x)] (map SOME values);

(*what is assumed of x, and how that is discharged*)
fun worst_case shown ct x =
  let
    val P = Thm.dest_arg ct;
    val (A, B) = (Thm.apply P x, ct) |> not shown ? swap;
    val assumption = Univ_RCF_Goal.judgment (Thm.mk_binop \<^cterm>\<open>(\<longrightarrow>)\<close> A B);
    fun discharge thm =
      Thm.implies_elim (instance x [P, Univ_RCF_Goal.statement thm] (pick shown @{thms worst_case}))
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
        val (variable as {term = x, ...}, state') = fix ct state;
        val (step, discharge) = worst_case shown ct x;
      in
        state'
        |> is_real x ? add_variable w true variable
        |> add_worst_case {discharge = discharge, depends_on_witness = depends_on_witness state (Thm.term_of ct)}
        |> body shown ct x step
      end

    and existential shown ct state =
      let val (variable as {term = y, ...}, state') = fix ct state in
        if is_real y then
          add_variable w false variable state'
          |> body shown ct y (beta (instance y [Thm.dest_arg ct, y] (pick shown @{thms witness_step})))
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
        (Thm.instantiate' [] [SOME w, SOME ct] (pick shown @{thms stands_unread}), add_unread why state);
  in walk end;


(* back to the goal *)

(*A witness is whatever the valuation gives.*)
fun discharge_witness ctxt w (i, {term = y, ...}: variable) thm =
  let val value = Thm.apply w (index ctxt (~1 - i)) in
    Thm.implies_elim (Thm.forall_elim value (Thm.forall_intr y (Thm.implies_intr (assignment ctxt w (~1 - i) y) thm)))
      (Thm.reflexive value)
  end;

fun discharge_universal ctxt w (k, {term = x, ...}: variable) (thm, assigns) =
  let
    val next = \<^Const>\<open>plus \<^Type>\<open>integer\<close>\<close> $ integer k $ \<^term>\<open>1 :: integer\<close>;
    val step = Univ_RCF_Whole.prove ctxt [] (HOLogic.mk_eq (next, integer (k + 1)));
  in
    (Thm.implies_elim (Thm.implies_intr (assignment ctxt w k x) thm) (assigns RS @{thm assigns_first}),
     @{thm assigns_rest} OF [assigns, step])
  end;

fun fresh_valuation ctxt =
  yield_singleton Variable.variant_fixes "valuation" (Variable.set_body true ctxt)
  |>> (fn name => Thm.cterm_of ctxt (Free (name, \<^typ>\<open>valuation\<close>)));

fun conclude w conclusion stands (state as {ctxt, variables, worst_cases, ...}: state) valid =
  let
    val (universal, existential) = apply2 rev (#universal variables, #existential variables);
    val F = Thm.dest_arg1 (Univ_RCF_Goal.statement stands);
    val xs = Thm.cterm_of ctxt (HOLogic.mk_list \<^Type>\<open>real\<close> (map (Thm.term_of o #term) universal));
    fun claim head args = Univ_RCF_Goal.judgment (Drule.list_comb (head, args));
    fun apply rule values = Drule.implies_elim_list (Thm.instantiate' [] (map SOME values) rule);

    val assigns = claim \<^cterm>\<open>assigns\<close> [w, index ctxt 0, xs];
    fun discharge_values thm =
      Thm.implies_intr assigns (#1 (fold_index (discharge_universal ctxt w) universal (thm, Thm.assume assigns)));
    fun discharge_witnesses v = fold_index (discharge_witness ctxt v) existential;
    val discharge_worst_cases = fold #discharge worst_cases;
  in
    if is_uniform state then
      let
        val (v, _) = fresh_valuation ctxt;
        val same = claim \<^cterm>\<open>same_witnesses\<close> [w, v];
        val witnesses = claim \<^cterm>\<open>are_witnesses\<close> [F, v];
        fun move (i, {term = y, ...}: variable) thm =
          Thm.implies_elim (Thm.implies_intr (assignment ctxt w (~1 - i) y) thm)
            (@{thm same_witness} OF (map Thm.assume [same, assignment ctxt v (~1 - i) y]));
        val body = stands |> fold_index move existential |> discharge_values |> Thm.implies_intr same |> Thm.forall_intr w;
        val given_witnesses =
          apply @{thm by_witnesses} [F, v, xs, conclusion] [Thm.assume witnesses, body]
          |> discharge_worst_cases |> discharge_witnesses v |> Thm.implies_intr witnesses |> Thm.forall_intr v;
      in apply @{thm by_uniformly_valid} [F, conclusion] [valid, given_witnesses] end
    else
      apply @{thm by_valid} [F, xs, conclusion] [valid, Thm.forall_intr w (discharge_values (discharge_witnesses w stands))]
      |> discharge_worst_cases
  end;

fun read outer premises conclusion : T =
  let
    val (w, ctxt) = fresh_valuation outer;

    fun premise thm (state: state) =
      let val (stands, state') = statement w false (Univ_RCF_Goal.statement thm) state in
        if length (#unread state') = length (#unread state) andalso is_uniform state' = is_uniform state
        then ((thm, SOME stands), state')
        else ((thm, NONE), state)
      end;
    fun add_known (state as {ctxt, variables = {universal, ...}, ...}: state) =
      fold_map premise (Univ_RCF_Notation.known ctxt \<^Type>\<open>real\<close> (opaque universal)) state;
    val (((given, shown), known), state) =
      {ctxt = ctxt, variables = {universal = [], existential = [], known = Termtab.empty}, worst_cases = [], unread = []}
      |> fold_map premise premises ||>> statement w true conclusion ||>> add_known;

    fun assume (thm, SOME stands) rest = @{thm stands_given} OF [stands, thm, rest]
      | assume (_, NONE) rest = rest;
    val stands = fold_rev assume (given @ known) shown;
  in
    {ctxt = #ctxt state, formula = Thm.dest_arg1 (Univ_RCF_Goal.statement stands),
     universal = rev (#universal (#variables state)), existential = rev (#existential (#variables state)),
     is_uniform = is_uniform state, skipped = map_filter (fn (thm, NONE) => SOME thm | _ => NONE) given,
     unread = rev (#unread state), conclude = conclude w conclusion stands state}
  end;

end;
