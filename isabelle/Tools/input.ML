(* Certificates as terms, in the short and shallow form that compiled code takes quickly. *)

signature UNIV_RCF_INPUT =
sig
  val boolean: bool -> term
  val integer: int -> term
  val pair: int * int -> term
  val cells: Univ_RCF_Certificate.cells -> term
  (*"t' == t" for a closed t, where the depth of t' is small*)
  val shallow: cterm -> thm
end;

structure Univ_RCF_Input: UNIV_RCF_INPUT =
struct

(* numbers and covers *)

fun boolean v = if v then \<^Const>\<open>True\<close> else \<^Const>\<open>False\<close>;

val digit = curry Vector.sub (Vector.fromList (HOLogic.dest_list \<^term>\<open>all_digits\<close>));

fun integer n =
  if n < 0 then \<^Const>\<open>negated\<close> $ integer (~ n)
  else if n < 64 then digit n
  else if n < 16777216 then \<^Const>\<open>one_more\<close> $ digit (n mod 64) $ integer (n div 64)
  else
    let val (high, low) = Integer.div_mod n 16777216 in
      list_comb (\<^Const>\<open>four_more\<close>, map (fn d => digit (low div d mod 64)) [262144, 4096, 64, 1]) $ integer high
    end;

val pair = HOLogic.mk_prod o apply2 integer;
val pairs = HOLogic.mk_list \<^typ>\<open>bound\<close> o map pair;

fun pivot NONE = \<^Const>\<open>None \<^Type>\<open>integer\<close>\<close>
  | pivot (SOME j) = \<^Const>\<open>Some \<^Type>\<open>integer\<close>\<close> $ integer j;

fun claim {factor, first, last, positive, splits} =
  \<^Const>\<open>Claim\<close> $ integer factor $ integer first $ integer last $ boolean positive $ pairs splits;

fun cells ({factors, products, cuts, pivots, claims}: Univ_RCF_Certificate.cells) =
  \<^Const>\<open>Cover\<close> $
    HOLogic.mk_list \<^typ>\<open>ipoly\<close> (map (HOLogic.mk_list \<^Type>\<open>integer\<close> o map integer) factors) $
    HOLogic.mk_list \<^typ>\<open>bound list\<close> (map pairs products) $
    pairs cuts $
    HOLogic.mk_list \<^typ>\<open>integer option\<close> (map pivot pivots) $
    HOLogic.mk_list \<^typ>\<open>claim\<close> (map claim claims);


(* depth *)

(*a term of up to this many constants is left as it is*)
val small = 200;

datatype sizes = Small of int | Large of int * sizes * sizes;

fun size_of (Small n) = n
  | size_of (Large (n, _, _)) = n;

fun measure (f $ a) =
      let val (l, r) = (measure f, measure a); val n = size_of l + size_of r
      in if n <= small then Small n else Large (n, l, r) end
  | measure _ = Small 1;

fun types_of name =
  Term.add_consts \<^term>\<open>all_links\<close> [] |> map_filter (fn (c, T) =>
    if c = name then SOME (domain_type (domain_type T)) else NONE);

val has_after = member (op =) (types_of \<^const_name>\<open>after\<close>);
val has_on_left = member (op =) (types_of \<^const_name>\<open>on_left\<close>);

fun by_rule rule values steps =
  Drule.implies_elim_list (Thm.instantiate' [SOME (Thm.ctyp_of_cterm (List.last values))] (map SOME values) rule) steps;

(*A link is "f x == y", for a part x of y that has the same type.*)
fun join (outer, inner) =
  let val ((f, y), (g, x)) = apply2 (Thm.dest_comb o Thm.lhs_of) (outer, inner)
  in by_rule @{thm after_step} [f, y, Thm.rhs_of outer, g, x] [outer, inner] end;

fun flip link =
  let val ((h, a), b) = Thm.dest_comb (Thm.lhs_of link) |>> Thm.dest_comb
  in by_rule @{thm on_left_step} [h, a, b, Thm.rhs_of link] [link] end;

(*The larger operand is followed, so a path from the root leaves a chain only a few times.*)
fun next_link (Small _, _) = NONE
  | next_link (Large (_, l, r), ct) =
      let
        val (T, (f, b)) = (Thm.typ_of_cterm ct, Thm.dest_comb ct);
        fun rightwards () = SOME (Thm.combination (balance (l, f)) (Thm.reflexive b), (r, b));
      in
        if Thm.typ_of_cterm b <> T orelse not (has_after T) then NONE
        else
          (case l of
            Large (_, head, left) =>
              let val (h, a) = Thm.dest_comb f in
                if size_of left > size_of r andalso Thm.typ_of_cterm a = T andalso has_on_left T then
                  SOME (flip (Thm.combination (Thm.combination (balance (head, h)) (Thm.reflexive a)) (balance (r, b))),
                    (left, a))
                else rightwards ()
              end
          | Small _ => rightwards ())
      end

and chain links part =
  (case next_link part of SOME (link, inner) => chain (link :: links) inner | NONE => (rev links, part))

and balance (Small _, ct) = Thm.reflexive ct
  | balance (part as (Large (_, l, r), ct)) =
      (case chain [] part of
        ([], _) => Thm.combination (balance (l, Thm.dest_fun ct)) (balance (r, Thm.dest_arg ct))
      | (links, last) =>
          let val whole = Balanced_Tree.make join links
          in Thm.transitive (Thm.combination (Thm.reflexive (Thm.dest_fun (Thm.lhs_of whole))) (balance last)) whole end);

fun shallow ct = balance (measure (Thm.term_of ct), ct);

end;
