(* Which variable of the goal each variable of a proof stands for. A wrong guess only gets the proof
   refused, so a replay tries several. *)

signature UNIV_RCF_MATCHING =
sig
  (*for each of the names that a proof lists, a place in the reading; one past its variables does no harm*)
  type T = {universal: int list, existential: int list}
  (*"by_name goal listed"; in order if a name is not found*)
  val by_name: Univ_RCF_Question.names -> Univ_RCF_Question.names -> T
  (*for a stored proof, the likeliest first; the context is the goal's*)
  val candidates: Proof.context -> Univ_RCF_Reading.T -> Univ_RCF_Question.names -> T list
end;

structure Univ_RCF_Matching: UNIV_RCF_MATCHING =
struct

type T = {universal: int list, existential: int list};

fun each_kind f {universal, existential} (listed: Univ_RCF_Question.names) : T =
  {universal = f universal (#universal listed), existential = f existential (#existential listed)};

(*A last "_" only keeps a name apart from a word of the program.*)
val stem = perhaps (try (unsuffix "_"));

(*Each listed name takes the first place left that has it. Also the places that are left then.*)
fun take_places goal listed =
  let
    fun take x left =
      (case find_first (fn (_, y) => Option.map stem y = SOME (stem x)) left of
        SOME found => (SOME (#1 found), remove (op =) found left)
      | NONE => (NONE, left));
  in fold_map take listed (map_index I goal) end;

val by_name = each_kind (fn goal => fn listed =>
  let val (places, _) = take_places (map SOME goal) listed
  in if forall is_some places then map the places else map_index #1 listed end);

(*In an export, the names of bound variables say little: they may repeat those of free ones, and sets
  and "card" bring their own. They are in order, after any other that is unused, or that
  was renamed because its name repeats.*)
fun free_by_name goal listed =
  let
    val (places, left) = take_places goal listed;
    fun fill (SOME k :: rest) left = k :: fill rest left
      | fill (NONE :: rest) (k :: left) = k :: fill rest left
      | fill (NONE :: rest) [] = length goal :: fill rest []
      | fill [] _ = [];
    val (renamed, bound) = List.partition (is_some o #2) left;
  in
    if null renamed orelse has_duplicates (op =) listed then rev (fill (rev places) (rev (map #1 (renamed @ bound))))
    else map_index #1 listed
  end;

fun candidates outer (reading as {ctxt, universal, existential, ...}: Univ_RCF_Reading.T) listed =
  let
    val chosen = Univ_RCF_Question.names reading;
    val as_written = map2 (fn {name, ...}: Univ_RCF_Reading.variable => fn other => the_default other name);
    val written =
      {universal = as_written universal (#universal chosen), existential = as_written existential (#existential chosen)};
    fun if_free ({term, name}: Univ_RCF_Reading.variable) =
      (case Thm.term_of term of Free (x, _) => if Variable.is_newly_fixed ctxt outer x then NONE else name | _ => NONE);
    val free = {universal = map if_free universal, existential = map if_free existential};
  in distinct (op =) [by_name chosen listed, by_name written listed, each_kind free_by_name free listed] end;

end;
