(* Restates a goal that arose in the middle of a proof: "obtain" becomes an existence, and
   definitions and notation are unfolded. The goal as written is always tried first, so a stored
   certificate never depends on what this file understands. *)

signature UNIV_RCF_RESTATE =
sig
  (*a variable, or a constant of the user's*)
  val is_definable: term -> bool
  (*for format 1, with the field that the goal is about*)
  val narrow: Univ_RCF_Goal.T -> typ * Univ_RCF_Goal.T
  (*for format 2, where the search itself uses the equations between reals*)
  val wide: Univ_RCF_Goal.T -> Univ_RCF_Goal.T
end;

structure Univ_RCF_Restate: UNIV_RCF_RESTATE =
struct

open Univ_RCF_Goal;

(*back: from the new conclusion to the old one*)
fun change ctxt premises conclusion back ({known, finish, unread, unchained, schematic, ...}: T) : T =
  {ctxt = ctxt, premises = premises, known = known, conclusion = conclusion, finish = finish o back,
   unread = unread, unchained = unchained, schematic = schematic};

fun rewrite premise_conv conclusion_conv (goal as {ctxt, premises, conclusion, ...}: T) =
  let val eq = conclusion_conv conclusion in
    change ctxt (maps (conjuncts o Conv.fconv_rule (Conv.arg_conv premise_conv)) premises) (Thm.rhs_of eq)
      (Conv.fconv_rule (Conv.arg_conv (K (Thm.symmetric eq)))) goal
  end;

fun occurs t = Term.exists_subterm (fn u => u aconv t);


(* structure *)

fun introduce (goal as {ctxt, premises, conclusion, ...}: T) =
  (case Thm.term_of conclusion of
    \<^Const_>\<open>implies for _ _\<close> =>
      let
        val (A, B) = Thm.dest_binop conclusion;
        val rule = Thm.instantiate' [] [SOME A, SOME B] @{thm impI};
      in
        introduce (change ctxt (premises @ conjuncts (Thm.assume (judgment A))) B
          (Thm.implies_elim rule o Thm.implies_intr (judgment A)) goal)
      end
  | \<^Const_>\<open>All T for \<open>Abs (name, _, _)\<close>\<close> =>
      if can (Univ_RCF_Notation.bounded_conv ctxt) conclusion then goal else
      let
        val (x, ctxt') = yield_singleton Variable.variant_fixes (Name.clean name) (Variable.set_body true ctxt);
        val (P, cx) = (Thm.dest_arg conclusion, Thm.cterm_of ctxt' (Free (x, T)));
        val rule = Thm.instantiate' [SOME (Thm.ctyp_of_cterm cx)] [SOME P] @{thm all_intro};
        val beta = Thm.beta_conversion false (Thm.apply P cx);
        val back =
          Conv.fconv_rule (Conv.arg_conv (K (Thm.symmetric beta))) #> Thm.forall_intr cx #> Thm.implies_elim rule;
      in introduce (change ctxt' premises (Thm.rhs_of beta) back goal) end
  | _ => goal);

(*The cases of "obtain" and "consider" are premises that imply the thesis. Not all of them can fail.*)
fun cases_as_conclusion (goal as {ctxt, premises, conclusion, ...}: T) =
  (case (Thm.term_of conclusion, List.partition (occurs (Thm.term_of conclusion) o Thm.prop_of) premises) of
    (Free _, (cases as _ :: _, others)) =>
      let
        val all_cases = foldr1 (fn (a, b) => @{thm conjI} OF [a, b]) cases;
        val Q = Thm.lambda conclusion (statement all_cases);
        val rule =
          Conv.fconv_rule (Thm.beta_conversion true) (Thm.instantiate' [] [SOME Q, SOME conclusion] @{thm by_cases});
      in
        change ctxt others (Thm.dest_arg (Thm.cprem_of rule 1))
          (fn thm => Drule.implies_elim_list rule [thm, all_cases]) goal
      end
  | _ => goal);


(* definitions *)

val library = \<^theory>;

(*A premise about a function of the library says something; it does not define it.*)
fun is_definable (Free _) = true
  | is_definable (Const (name, _)) = not (Sign.declared_const library name)
  | is_definable _ = false;

fun equation_conv ctxt ct =
  (case Thm.term_of ct of
    \<^Const_>\<open>All _ for \<open>Abs _\<close>\<close> =>
      Conv.binder_conv (equation_conv o #2) ctxt then_conv Conv.rewrs_conv @{thms extensionality}
  | \<^Const_>\<open>HOL.eq _ for _ _\<close> => Conv.all_conv
  | _ => Conv.no_conv) ct;

(*"c == t" from "c = t", "t = c", "ALL x. c x = t" or "ALL x. x : c <-> t"*)
fun definition ctxt wanted premise =
  let
    fun oriented eq =
      let
        val eq' = Conv.fconv_rule (Conv.arg1_conv Thm.eta_conversion) eq;
        val (lhs, rhs) = Logic.dest_equals (Thm.prop_of eq');
      in if is_definable lhs andalso wanted (fastype_of lhs) andalso not (occurs lhs rhs) then SOME eq' else NONE end;
  in
    try (mk_meta_eq o Conv.fconv_rule (Conv.arg_conv (equation_conv ctxt))) premise
    |> Option.mapPartial (fn eq => get_first oriented [eq, Thm.symmetric eq])
  end;

fun substitute eq ct =
  if occurs (Thm.term_of (Thm.lhs_of eq)) (Thm.term_of ct) then
    let val step = Thm.combination (Thm.reflexive (Thm.lambda (Thm.lhs_of eq) ct)) eq in
      step |> Conv.fconv_rule (Conv.combination_conv
        (Conv.arg_conv (Thm.beta_conversion false)) (Thm.beta_conversion true))
    end
  else Conv.all_conv ct;

(*The latest comes first, since it may mention earlier ones.*)
fun unfold_local_definitions (goal as {ctxt, unchained, ...}: T) =
  let
    fun as_definition thm =
      if is_definition thm then definition ctxt (K true) (thm RS @{thm meta_eq_to_obj_eq}) else NONE;
    val {premises, known, conclusion, finish, unread, schematic, ...} =
      fold_rev (fn eq => rewrite (substitute eq) (substitute eq)) (map_filter as_definition unchained) goal;
  in
    {ctxt = ctxt, premises = premises, known = known, conclusion = conclusion, finish = finish, unread = unread,
     unchained = filter_out (is_some o as_definition) unchained, schematic = schematic}
  end;

(*Each definition is used once and then dropped, so this ends. One that nothing uses is kept.*)
fun unfold_premises wanted (goal as {ctxt, premises, conclusion, ...}: T) =
  let
    fun used eq others =
      exists (occurs (Thm.term_of (Thm.lhs_of eq))) (Thm.term_of conclusion :: map Thm.prop_of others);
    fun find _ [] = goal
      | find seen (premise :: rest) =
          (case Option.mapPartial (Option.filter (fn eq => used eq (seen @ rest))) (definition ctxt wanted premise) of
            SOME eq =>
              change ctxt (rev seen @ rest) conclusion I goal
              |> rewrite (substitute eq) (substitute eq) |> unfold_premises wanted
          | NONE => find (premise :: seen) rest);
  in find [] premises end;


(* notation *)

fun is_field ctxt T = Sign.of_sort (Proof_Context.theory_of ctxt) (T, \<^sort>\<open>linordered_field\<close>);

(*the type of the first term that lies in an ordered field*)
fun field_in ctxt t =
  let
    fun first (Const (_, T)) = find_first (is_field ctxt) (body_type T :: binder_types T)
      | first (Abs (_, T, body)) = if is_field ctxt T then SOME T else first body
      | first (f $ a) = get_first first [f, a]
      | first (Free (_, T)) = Option.filter (is_field ctxt) (the_default T (try HOLogic.dest_setT T))
      | first _ = NONE;
  in first t end;

(*A conclusion about whole numbers alone is left for other methods.*)
fun unfold_notation wide T (goal as {ctxt, conclusion, ...}: T) =
  let val conv = Univ_RCF_Notation.conv ctxt wide T
  in rewrite conv (if is_some (field_in ctxt (Thm.term_of conclusion)) then conv else Conv.all_conv) goal end;

fun add_known T ({ctxt, premises, conclusion, finish, unread, unchained, schematic, ...}: T) : T =
  let val known = Univ_RCF_Notation.known ctxt T (Thm.term_of conclusion :: map Thm.prop_of premises) in
    {ctxt = ctxt, premises = premises @ known, known = known, conclusion = conclusion, finish = finish,
     unread = unread, unchained = unchained, schematic = schematic}
  end;

val prepare = introduce #> cases_as_conclusion #> unfold_local_definitions;

fun narrow goal =
  let
    val goal' as {ctxt, premises, conclusion, ...} = unfold_premises (K true) (prepare goal);
    val T =
      the_default \<^Type>\<open>real\<close> (get_first (field_in ctxt) (Thm.term_of conclusion :: map Thm.prop_of premises));
  in (T, goal' |> unfold_notation {wide = false} T |> introduce |> add_known T) end;

val wide =
  prepare #> unfold_premises (fn T => T <> \<^Type>\<open>real\<close>) #> unfold_notation {wide = true} \<^Type>\<open>real\<close>;

end;
