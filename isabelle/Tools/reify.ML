(* Reification: for a statement P about x, a formula F and the theorem "is_true F x == P".

   Each node costs one instance of a rule, so the time is linear in the size of P. A closed
   sentence inside P becomes "Known (everywhere T G)" or "Known (somewhere T G)". *)

signature UNIV_RCF_REIFY =
sig
  (*the cause, for a person*)
  exception UNREADABLE of string
  (*an ordered field, with the rules for it*)
  type field
  val field: Proof.context -> typ -> field
  val type_of: field -> ctyp
  (*the one term of the field in a statement that is not arithmetic, if there is any*)
  val variable: Proof.context -> field -> cterm -> cterm option
  val reify: Proof.context -> field -> cterm option -> cterm -> thm
  val implication: field -> thm -> thm -> thm
  val code_of: thm -> cterm
  val why_unreadable: Proof.context -> typ -> term -> string
  val is_literal: term -> bool
  type rule
  val make_rule: thm -> rule
  (*of the first rule that fits: the parts of the term, and the way from their theorems to its own*)
  val find_rule: rule list -> cterm -> cterm -> (cterm list * (thm list -> thm)) option
end;

structure Univ_RCF_Reify: UNIV_RCF_REIFY =
struct

structure Limits = Univ_RCF_Limits;

exception UNREADABLE of string;
exception FOREIGN of cterm;

fun show ctxt t = quote (Syntax.string_of_term ctxt t);

val code_of = Thm.dest_arg1 o Thm.lhs_of;


(* rules *)

(*a pattern; the variable x; for each premise, the variables of its code and of its term*)
type rule =
  {thm: thm, pattern: term, x: indexname * typ, parts: ((indexname * typ) * (indexname * typ)) list};

fun make_rule thm : rule =
  let
    fun part prem =
      apply2 dest_Var (Logic.dest_equals prem |>> (#2 o Term.dest_comb o #1 o Term.dest_comb));
    val (x, pattern) = Logic.dest_equals (Thm.concl_of thm) |>> (#2 o Term.dest_comb);
  in {thm = thm, pattern = pattern, x = dest_Var x, parts = map part (Thm.prems_of thm)} end;

type field = {cT: ctyp, implication_rule: rule, expr_rules: rule list, formula_rules: rule list};

fun make_field cT : field =
  let
    val rule = make_rule o Thm.instantiate' [SOME cT] [];
    val implication_rule = rule @{thm reify_implication};
  in
    {cT = cT, implication_rule = implication_rule, expr_rules = map rule @{thms reify_expr},
     formula_rules = implication_rule :: map rule @{thms reify_formula}}
  end;

val reals = make_field \<^ctyp>\<open>real\<close>;

fun field ctxt T = if T = \<^Type>\<open>real\<close> then reals else make_field (Thm.ctyp_of ctxt T);

fun type_of ({cT, ...}: field) = cT;

fun match (Var v) ct env = SOME ((v, ct) :: env)
  | match (p $ q) ct env =
      (case Thm.term_of ct of
        _ $ _ => Option.mapPartial (match q (Thm.dest_arg ct)) (match p (Thm.dest_fun ct) env)
      | _ => NONE)
  | match c ct env = if c = Thm.term_of ct then SOME env else NONE;

fun apply_rule ({thm, x, parts, ...}: rule) cx env children =
  let val codes = map2 (fn (a, _) => fn child => (a, code_of child)) parts children in
    Drule.implies_elim_list
      (Thm.instantiate (TVars.empty, Vars.make ((x, cx) :: codes @ env)) thm) children
  end;

fun find_rule rules cx ct =
  rules |> get_first (fn rule: rule =>
    match (#pattern rule) ct [] |> Option.map (fn env =>
      (map (the o AList.lookup (op =) env o #2) (#parts rule), apply_rule rule cx env)));

fun implication ({implication_rule, ...}: field) premise conclusion =
  apply_rule implication_rule (Thm.dest_arg (Thm.lhs_of premise))
    (map #2 (#parts implication_rule) ~~ map Thm.rhs_of [premise, conclusion])
    [premise, conclusion];


(* notation *)

fun whole_argument_conv ctxt ct =
  (case Term.head_of (Thm.term_of ct) of
    Const (name, _) =>
      if member (op =)
        [\<^const_name>\<open>power\<close>, \<^const_name>\<open>power_int\<close>, \<^const_name>\<open>of_nat\<close>, \<^const_name>\<open>of_int\<close>] name
      then Conv.arg_conv (Univ_RCF_Whole.numeral_conv ctxt) ct
      else Conv.no_conv ct
  | _ => Conv.no_conv ct);

val unfold_conv = Conv.rewrs_conv (map safe_mk_meta_eq @{thms derived});

val vacuous_conv =
  Conv.rewrs_conv @{lemma "\<forall>x. P \<equiv> P" "\<exists>x. P \<equiv> P" by simp_all};


(* the traversal *)

fun why_unreadable ctxt field t =
  let
    fun over T =
      "it is about " ^ quote (Syntax.string_of_typ ctxt T) ^ ", not " ^ quote (Syntax.string_of_typ ctxt field) ^
        (if is_Type T orelse Sign.of_sort (Proof_Context.theory_of ctxt) (T, \<^sort>\<open>linordered_field\<close>)
         then "" else " (add a type constraint, such as x :: real)");
    val cause =
      (case t of
        \<^Const_>\<open>less T for _ _\<close> => over T
      | \<^Const_>\<open>less_eq T for _ _\<close> => over T
      | \<^Const_>\<open>HOL.eq T for _ _\<close> => over T
      | \<^Const_>\<open>All T for _\<close> => over T
      | \<^Const_>\<open>Ex T for _\<close> => over T
      | _ => "it is not a comparison, a connective or a real quantifier");
  in "cannot read " ^ show ctxt t ^ ": " ^ cause end;

fun two_unknowns ctxt x y =
  raise UNREADABLE ("there may be one unknown, but " ^ show ctxt (Thm.term_of x) ^ " and " ^
    show ctxt (Thm.term_of y) ^ " are two");

(*the rules would take "numeral k" for a literal whatever k is*)
fun is_literal \<^Const_>\<open>numeral _ for k\<close> = can HOLogic.dest_numeral k
  | is_literal \<^Const_>\<open>power _ for _ \<^Const_>\<open>numeral _ for k\<close>\<close> = can HOLogic.dest_numeral k
  | is_literal _ = true;

fun traverse ctxt (field as {cT, expr_rules, formula_rules, ...}: field) variable =
  let
    val T = Thm.typ_of cT;
    val cx = (case variable of SOME x => x | NONE => Thm.cterm_of ctxt \<^Const>\<open>zero_class.zero T\<close>);

    fun by_rules rules ct = find_rule rules cx ct |> Option.map (fn (parts, apply) => apply (map any parts))

    and unfolded conv otherwise ct =
      (case try conv ct of
        SOME eq => Thm.transitive (any (Thm.rhs_of eq)) (Thm.symmetric eq)
      | NONE => otherwise ct)

    and expr ct =
      if is_some variable andalso ct aconvc cx then Thm.instantiate' [SOME cT] [SOME cx] @{thm reify_variable}
      else if not (is_literal (Thm.term_of ct)) then raise FOREIGN ct
      else
        (case by_rules expr_rules ct of
          SOME thm => thm
        | NONE => unfolded (unfold_conv else_conv whole_argument_conv ctxt) (fn _ => raise FOREIGN ct) ct)

    and sentence rule ct =
      let
        val P = Thm.dest_arg ct;
        val name = (case Thm.term_of P of Abs (name, _, _) => name | _ => "x");
        val (y, ctxt') = yield_singleton Variable.variant_fixes (Name.clean name) ctxt;
        val cy = Thm.cterm_of ctxt' (Free (y, T));
        val beta = Conv.try_conv (Thm.beta_conversion false) (Thm.apply P cy);
        val body = traverse ctxt' field (SOME cy) (Thm.rhs_of beta)
          handle FOREIGN other => two_unknowns ctxt' cy other;
        val eq =
          Thm.transitive (Drule.extensional (Thm.transitive body (Thm.symmetric beta)))
            (Thm.symmetric (Thm.eta_conversion P));
      in Thm.implies_elim (Thm.instantiate' [SOME cT] (map SOME [code_of body, P, cx]) rule) eq end

    and refused ct = raise UNREADABLE (why_unreadable ctxt T (Thm.term_of ct))

    and quantified U rule = unfolded vacuous_conv (if U = T then sentence rule else refused)

    and formula ct =
      (case Thm.term_of ct of
        \<^Const_>\<open>All U for _\<close> => quantified U @{thm reify_sentence(1)} ct
      | \<^Const_>\<open>Ex U for _\<close> => quantified U @{thm reify_sentence(2)} ct
      | _ =>
          (case by_rules formula_rules ct of
            SOME thm => thm
          | NONE => unfolded unfold_conv refused ct))

    and any ct = if Thm.typ_of_cterm ct = \<^Type>\<open>bool\<close> then formula ct else expr ct;
  in formula end;

fun variable ctxt field ct = (traverse ctxt field NONE ct; NONE) handle FOREIGN x => SOME x;

(*of nested powers, the product*)
fun largest_exponent \<^Const_>\<open>Pow for a k\<close> = HOLogic.dest_numeral k * largest_exponent a
  | largest_exponent (t $ u) = Int.max (largest_exponent t, largest_exponent u)
  | largest_exponent _ = 1;

fun reify ctxt field variable ct =
  let
    val thm = traverse ctxt field variable ct
      handle FOREIGN y =>
        (case variable of
          SOME x => two_unknowns ctxt x y
        | NONE => raise UNREADABLE (show ctxt (Thm.term_of y) ^ " is unknown"));
    val exponent = largest_exponent (Thm.term_of (code_of thm));
  in
    if Limits.within ctxt Limits.exponent exponent then thm
    else raise UNREADABLE ("the exponent " ^ string_of_int exponent ^ " is above " ^ string_of_int Limits.exponent)
  end;

end;
