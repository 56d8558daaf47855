(* From a root list, the certificate of Li, Passmore and Paulson, to a cover.

   The list is first held to their rules, so that a bad one is refused by the rule's name. Then
   the line is swept from the left. The reason for the formula's value in one gap stays good up to
   the next root of a polynomial in that reason, so only such roots get a cell with a pivot. *)

signature UNIV_RCF_ROOT_LIST =
sig
  (*a cover for: the formula has this value everywhere*)
  val everywhere: Univ_RCF_Formula.formula -> bool -> Univ_RCF_Certificate.entry list ->
    Univ_RCF_Certificate.cover
  (*a cover for: the formula has this value at the first entry*)
  val witness: Univ_RCF_Formula.formula -> bool -> Univ_RCF_Certificate.entry list ->
    Univ_RCF_Certificate.cover
end;

structure Univ_RCF_Root_List: UNIV_RCF_ROOT_LIST =
struct

open Univ_RCF_Certificate;
structure Algebra = Univ_RCF_Algebra;

fun refuse rule message = raise REFUSED (rule, message);

fun print_poly p = enclose "[:" ":]" (commas (map signed_string_of_int p));

fun print_entry (Exactly r) = print_bound (Rat.dest r)
  | print_entry (Between (p, lower, upper)) =
      "the root of " ^ print_poly p ^ " in " ^
        enclose "(" ")" (commas (map (print_bound o Rat.dest) [lower, upper]));

fun lower_end (Exactly r) = Rat.dest r
  | lower_end (Between (_, r, _)) = Rat.dest r;

fun upper_end (Exactly r) = Rat.dest r
  | upper_end (Between (_, _, r)) = Rat.dest r;


(* the rules *)

fun validity (_, entry as Exactly _) = entry
  | validity (i, Between (coefficients, lower, upper)) =
      let
        val p = Algebra.trim coefficients;
        fun invalid why = refuse "validity" ("entry " ^ string_of_int (i + 1) ^ ": " ^ why);
      in
        if Rat.le upper lower then invalid "its lower bound is not below its upper bound"
        else if not (Algebra.changes_sign p lower upper)
        then invalid "its polynomial does not have opposite signs at the bounds"
        else if Algebra.variations p (Rat.dest lower) (Rat.dest upper) <> 1
        then invalid "the Descartes count of its polynomial is not 1"
        else Between (p, lower, upper)
      end;

fun order i (a :: (rest as b :: _)) =
      if Rat.lt (Rat.make (upper_end a)) (Rat.make (lower_end b)) then order (i + 1) rest
      else refuse "order" ("entry " ^ string_of_int i ^ " does not end before the next begins")
  | order _ _ = ();

fun missing_root p = refuse "all-roots" ("a root of " ^ print_poly p ^ " is not listed");

fun all_roots entries atom =
  let
    val s = Algebra.square_free atom;
    (*with no change of sign, a root at the entry comes with another that is not listed*)
    fun is_root (entry as Between (_, lower, upper)) =
          Algebra.changes_sign s lower upper andalso Algebra.vanishes entry s
      | is_root entry = Algebra.vanishes entry s;
  in if length (filter is_root entries) = Algebra.count_roots s then () else missing_root atom end;

fun reason_at rule at wanted point =
  let val (value, reason) = at point in
    if value = wanted then reason
    else refuse rule ("the formula is " ^ Bool.toString value ^ " at " ^ print_entry point)
  end;


(* cells *)

type cell = {pivot: int option, needs: int list};

(*the factors of some polynomials, their products, and the indices that a reason needs*)
fun factor_table extra reasons =
  let
    val polys = distinct (op =) (flat reasons);
    val factors = Algebra.coprime_factors (polys @ extra);
    val products = map (Algebra.factorize factors) polys;
    val needs = distinct (op =) o maps (map #1 o the o AList.lookup (op =) (polys ~~ products));
  in (factors, filter (fn [(_, 1)] => false | _ => true) products, needs) end;

fun splits q lower upper =
  if Algebra.sign_at_end q lower * Algebra.sign_at_end q upper <= 0 then missing_root q
  else if (#2 lower > 0 orelse #2 upper > 0) andalso Algebra.variations q lower upper = 0 then []
  else let val m = Algebra.middle lower upper in splits q lower m @ m :: splits q m upper end;

(*one claim for each run of cells that need the same factor*)
fun claims factors cuts (cells: cell list) =
  let
    val ends = Vector.fromList (Algebra.minus_infinity :: cuts @ [Algebra.plus_infinity]);
    fun extend c ((first, last) :: runs) =
          if c + 1 = first then (c, last) :: runs else (c, c) :: (first, last) :: runs
      | extend c [] = [(c, c)];
    fun runs j =
      fold_rev (fn (c, {needs, ...}) => member (op =) needs j ? extend c) (map_index I cells) [];
    fun claim (j, q) (first, last) =
      let val (lower, upper) = (Vector.sub (ends, first), Vector.sub (ends, last + 1)) in
        {factor = j, first = first, last = last, positive = Algebra.sign_at_end q lower > 0,
         splits = splits q lower upper}
      end;
  in flat (map_index (fn (j, q) => map (claim (j, q)) (runs j)) factors) end;

fun make_cells factors products cuts cells : cells =
  {factors = factors, products = products, cuts = cuts, pivots = map #pivot cells,
   claims = claims factors cuts cells};

fun no_pivot needs : cell = {pivot = NONE, needs = needs};

(*the cell of a root, and the factors that must keep their signs on it*)
fun pivot_cell factors entry candidates =
  let
    val pivot = find_first (Algebra.vanishes entry o nth factors) candidates;
    val needs = filter (fn j => SOME j <> pivot) candidates;
  in ({pivot = pivot, needs = needs}, map (nth factors) needs) end;

(*cuts on both sides of an entry, strictly between two given points*)
fun enclose_entry others (left, right) entry =
  (case Algebra.isolate others entry of
    Between (_, lower, upper) => [Rat.dest lower, Rat.dest upper]
  | Exactly r =>
      let
        fun shrink (lower, upper) =
          let val ends = (Algebra.middle lower (Rat.dest r), Algebra.middle (Rat.dest r) upper) in
            if forall (fn q => uncurry (Algebra.keeps_sign q) ends) others then [#1 ends, #2 ends]
            else shrink ends
          end;
      in shrink (left, right) end);


(* covers *)

fun everywhere F wanted listed =
  let
    val {atoms, at} = Univ_RCF_Sample.prepare F;
    val entries = map_index validity listed;
    val _ = order 1 entries;
    val _ = List.app (all_roots entries) (these atoms);

    val reason = reason_at "sample" at wanted;
    val gaps =
      map2 Algebra.middle (Algebra.minus_infinity :: map upper_end entries)
        (map lower_end entries @ [Algebra.plus_infinity]);
    fun sweep current (entry :: rest) (left :: (gaps' as right :: _)) =
          if exists (Algebra.vanishes entry) current then
            let val (here, next) = (reason entry, reason (Exactly (Rat.make right)))
            in ((entry, (left, right)), current @ here @ next, next) :: sweep next rest gaps' end
          else sweep current rest gaps'
      | sweep _ _ _ = [];
    val start = reason (Exactly (Rat.make (hd gaps)));
    val stops = sweep start entries gaps;

    val (factors, products, needs) = factor_table [] (start :: map #2 stops);
    fun cells_of ((entry, room), around, next) =
      let val (cell, others) = pivot_cell factors entry (needs around)
      in (enclose_entry others room entry, [cell, no_pivot (needs next)]) end;
    val (cuts, cells) = split_list (map cells_of stops) |>> flat ||> flat;
  in Cover (make_cells factors products cuts (no_pivot (needs start) :: cells)) end;

fun witness _ _ [] = refuse "witness" "the list is empty"
  | witness F wanted (first :: _) =
      let
        val entry = validity (0, first);
        val reason = reason_at "witness" (#at (Univ_RCF_Sample.prepare F)) wanted entry;
      in
        (case entry of
          Exactly r => Point (Rat.dest r)
        | Between (p, _, _) =>
            let
              val (factors, products, needs) = factor_table [p] [reason];
              val pivot = find_index (Algebra.vanishes entry) factors;
              val (cell, others) = pivot_cell factors entry (insert (op =) pivot (needs reason));
            in
              (case Algebra.isolate others entry of
                Exactly r => Point (Rat.dest r)
              | Between (_, lower, upper) =>
                  Root (make_cells factors products (map Rat.dest [lower, upper])
                    [no_pivot [], cell, no_pivot []]))
            end)
      end;

end;
