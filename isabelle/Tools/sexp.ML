(* S-expressions: the program's answers, and format 2 proofs. *)

signature UNIV_RCF_SEXP =
sig
  datatype T = Word of string | List of T list
  exception MALFORMED of string
  val parse: string -> T list
  val print: T -> string
end;

structure Univ_RCF_Sexp: UNIV_RCF_SEXP =
struct

datatype T = Word of string | List of T list;

exception MALFORMED of string;

fun unclosed what = raise MALFORMED ("expected " ^ what ^ ", found the end");

fun quoted done s =
  let val (plain, rest) = Substring.splitl (not o Char.contains "\"\\") s in
    if Substring.isPrefix "\"" rest then (Substring.concat (rev (plain :: done)), Substring.triml 1 rest)
    else if Substring.size rest < 2 then unclosed "a closing quote"
    else quoted (Substring.slice (rest, 1, SOME 1) :: plain :: done) (Substring.triml 2 rest)
  end;

val bare = Substring.splitl (not o (Char.isSpace orf Char.contains "()")) #>> Substring.string;

fun parse text =
  let
    fun scan outer trees s =
      let fun word (w, rest) = scan outer (Word w :: trees) rest in
        (case (Substring.getc s, outer) of
          (NONE, []) => rev trees
        | (NONE, _) => unclosed "\")\""
        | (SOME (#"(", rest), _) => scan (trees :: outer) [] rest
        | (SOME (#")", _), []) => raise MALFORMED "expected the end, found \")\""
        | (SOME (#")", rest), siblings :: outer') => scan outer' (List (rev trees) :: siblings) rest
        | (SOME (#"\"", rest), _) => word (quoted [] rest)
        | (SOME (c, rest), _) => if Char.isSpace c then scan outer trees rest else word (bare s))
      end;
  in scan [] [] (Substring.full text) end;

fun print (Word w) = w
  | print (List trees) = enclose "(" ")" (space_implode " " (map print trees));

end;
