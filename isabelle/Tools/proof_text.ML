(* The text of a format 2 proof becomes terms for its checker. docs/proofs.md defines the format. *)

signature UNIV_RCF_PROOF_TEXT =
sig
  (*a "defn list", a "steps", and the words that begin each step as it is written*)
  type proof = {names: term, steps: term, headings: string list}
  val is_proof: string -> bool
  val at_step: int -> string -> string
  (*both raise Univ_RCF_Certificate.REFUSED*)
  val variables: string -> Univ_RCF_Question.names
  val read: Univ_RCF_Matching.T -> string -> proof
end;

structure Univ_RCF_Proof_Text: UNIV_RCF_PROOF_TEXT =
struct

type proof = {names: term, steps: term, headings: string list};

exception REFUSED = Univ_RCF_Certificate.REFUSED;


(* brackets *)

open Univ_RCF_Sexp;

fun malformed message = raise REFUSED ("syntax", message);

fun expected what tree =
  let val text = print tree in
    malformed ("expected " ^ what ^ ", found " ^
      quote (if size text > 40 then String.substring (text, 0, 40) ^ "..." else text))
  end;

val skip = Substring.dropl Char.isSpace;

fun is_proof text =
  (case Substring.getc (skip (Substring.full text)) of
    SOME (#"(", rest) => Substring.isPrefix "proof" (skip rest)
  | _ => false);


(* numbers *)

fun digits s = if s <> "" andalso CharVector.all Char.isDigit s then Int.fromString s else NONE;

fun signed s = if String.isPrefix "-" s then Option.map ~ (digits (unprefix "-" s)) else digits s;

fun whole what (low, high) tree =
  (case (case tree of Word w => digits w | List _ => NONE) of
    SOME n => if low <= n andalso n <= high then n else expected what tree
  | NONE => expected what tree);

val largest = 4294967295;

val natural = whole "a whole number" (0, largest);

fun ranged (low, high) = whole ("a whole number from " ^ string_of_int low ^ " to " ^ string_of_int high) (low, high);

val exponent = ranged (0, Univ_RCF_Certificate.max_exponent);

val integer = Univ_RCF_Input.integer;

val index = integer o natural;

fun list T item trees = HOLogic.mk_list T (map item trees);
val indices = list \<^Type>\<open>integer\<close> index;
val exponents = list \<^Type>\<open>integer\<close> (integer o exponent);


(* terms *)

fun application what (tree as List (Word w :: trees)) =
      (case Univ_RCF_Functions.named w of
        SOME {symbol, indices, arguments, ...} =>
          if length trees <> indices + arguments then expected what tree
          else chop indices trees |>> (fn ns => list_comb (symbol, map (integer o ranged (1, largest)) ns))
      | NONE => expected what tree)
  | application what tree = expected what tree;

fun number n = \<^Const>\<open>T_Int\<close> $ integer n;

fun rational (n, d) =
  let val g = Integer.gcd n d
  in if d = g then number (n div g) else \<^Const>\<open>t_fraction\<close> $ integer (n div g) $ integer (d div g) end;

(*balanced, since adding many terms one by one takes quadratic time*)
fun chain _ unit [] = number unit
  | chain c unit [t] = c $ number unit $ t
  | chain c _ ts = Balanced_Tree.make (fn (a, b) => c $ a $ b) ts;

fun term (tree as Word w) =
      (case (Option.mapPartial digits (try (unprefix "v") w), map signed (space_explode "/" w)) of
        (SOME k, _) => \<^Const>\<open>T_Var\<close> $ integer k
      | (_, [SOME n]) => number n
      | (_, [SOME n, SOME d]) => if d > 0 then rational (n, d) else expected "a positive denominator" tree
      | _ => expected "a term" tree)
  | term (List (Word "+" :: trees)) = chain \<^Const>\<open>T_Add\<close> 0 (map term trees)
  | term (List (Word "*" :: trees)) = chain \<^Const>\<open>T_Mul\<close> 1 (map term trees)
  | term (List [Word "^", a, n]) = \<^Const>\<open>T_Pow\<close> $ term a $ integer (exponent n)
  | term (List [Word "max", a, b]) = \<^Const>\<open>T_Max\<close> $ term a $ term b
  | term tree =
      (case application "a term" tree of
        (f, []) => \<^Const>\<open>T_Const\<close> $ f
      | (f, [a]) => \<^Const>\<open>T_App\<close> $ f $ term a
      | (f, args) => list_comb (\<^Const>\<open>T_App2\<close> $ f, map term args));

val terms = list \<^Type>\<open>tm\<close> term;


(* names *)

fun definitions ({universal, existential}: Univ_RCF_Matching.T) trees =
  let
    fun define (List [Word "forall", Word _]) (k :: ks, ls) = (\<^Const>\<open>D_Forall\<close> $ integer k, (ks, ls))
      | define (List [Word "exists", Word _, a]) (ks, l :: ls) =
          (\<^Const>\<open>D_Exists\<close> $ integer (~1 - l) $ term a, (ks, ls))
      | define (List [Word "let", a]) left = (\<^Const>\<open>D_Let\<close> $ term a, left)
      | define (List [Word "zero", a, low, high]) left =
          (\<^Const>\<open>D_Zero\<close> $ term a $ term low $ term high, left)
      | define tree left =
          let val (f, args) = application "a definition" tree
          in (list_comb (\<^Const>\<open>D_Value\<close> $ f, take 2 (map term args @ [number 0, number 0])), left) end;
  in HOLogic.mk_list \<^Type>\<open>defn\<close> (#1 (fold_map define trees (universal, existential))) end;


(* reasons *)

fun reason (Word "_") = \<^Const>\<open>R_Any\<close>
  | reason (tree as Word _) = \<^Const>\<open>R_Fact\<close> $ integer (whole "a reason" (0, largest) tree)
  | reason (List [Word "both", r, s]) = \<^Const>\<open>R_Both\<close> $ reason r $ reason s
  | reason (List (Word "sum" :: trees)) =
      let val parts = trees |> map (fn List [a, r] => (a, r) | tree => expected "a term and a reason" tree)
      in \<^Const>\<open>R_Sum\<close> $ terms (map #1 parts) $ reasons (map #2 parts) end
  | reason (List (Word "product" :: trees)) =
      let
        val parts = trees |> map (fn List [a, n, r] => (a, n, r)
          | tree => expected "a term, an exponent and a reason" tree);
      in \<^Const>\<open>R_Product\<close> $ terms (map #1 parts) $ exponents (map #2 parts) $ reasons (map #3 parts) end
  | reason (List [Word "times", a, r, s]) = \<^Const>\<open>R_Times\<close> $ term a $ reason r $ reason s
  | reason (List [Word "reduce", y, i, r, s]) = \<^Const>\<open>R_Reduce\<close> $ index y $ index i $ reason r $ reason s
  | reason (List [Word "squares", y, r, s, t]) = \<^Const>\<open>R_Squares\<close> $ index y $ reason r $ reason s $ reason t
  | reason (List (Word "between" :: y :: low :: high :: (rs as _ :: _))) =
      list_comb (\<^Const>\<open>R_Between\<close> $ index y, bound low @ bound high) $ reasons rs
  | reason tree = expected "a reason" tree

and reasons trees = list \<^Type>\<open>reason\<close> reason trees

and bound (Word "-") = [\<^Const>\<open>None \<^Type>\<open>integer\<close>\<close>, \<^Const>\<open>R_Any\<close>]
  | bound (List [i, r]) = [\<^Const>\<open>Some \<^Type>\<open>integer\<close>\<close> $ index i, reason r]
  | bound tree = expected "an end" tree;


(* steps *)

fun signs (Word "<") = \<^Const>\<open>is_neg\<close>
  | signs (Word "<=") = \<^Const>\<open>is_nonpos\<close>
  | signs (Word "=") = \<^Const>\<open>is_zero\<close>
  | signs (Word "!=") = \<^Const>\<open>is_nonzero\<close>
  | signs (Word ">=") = \<^Const>\<open>is_nonneg\<close>
  | signs (Word ">") = \<^Const>\<open>is_pos\<close>
  | signs tree = expected "one of <, <=, =, !=, >= and >" tree;

fun cover tree =
  (case Univ_RCF_Certificate.read (print tree) of
    [Univ_RCF_Certificate.Checkable (Univ_RCF_Certificate.Cover cells)] => Univ_RCF_Input.cells cells
  | _ => expected "a cover" tree);

val rows =
  HOLogic.dest_eq (HOLogic.dest_Trueprop (Thm.prop_of @{thm laws_def})) |> #2 |> HOLogic.dest_list
  |> map_index (fn (row, law) => (HOLogic.dest_literal (hd (#2 (strip_comb law))), row))
  |> Symtab.make;

fun at_step i why = "at step " ^ string_of_int i ^ ", " ^ why;

fun law _ "zero" [y] [] [] = \<^Const>\<open>S_Zero\<close> $ index y
  | law i "zero" _ _ _ = raise REFUSED ("law zero", at_step i "it takes one name, and no number or term")
  | law i name ys ns ts =
      (case Symtab.lookup rows name of
        SOME row =>
          (*only a number of quarter turns costs nothing*)
          let val numbers = if String.isSuffix "-turn" name then indices else exponents
          in \<^Const>\<open>S_Law\<close> $ integer row $ indices ys $ numbers ns $ terms ts end
      | NONE => raise REFUSED ("law " ^ name, at_step i "Isabelle has no such law"));

fun headings (List (Word "case" :: _ :: _ :: inner)) = "case" :: maps headings inner
  | headings (List (Word "law" :: Word name :: _)) = ["law " ^ name]
  | headings (List (Word w :: _)) = [w]
  | headings _ = [];

fun closes (List (Word w :: _)) = member (op =) ["absurd", "line", "done"] w
  | closes _ = false;

(*Steps are numbered as they are written, and this is step n.*)
fun step n (List (Word "case" :: a :: s :: inner)) = \<^Const>\<open>S_Case\<close> $ term a $ signs s $ steps (n + 1) inner
  | step _ (List [Word "have", a, s, r]) = \<^Const>\<open>S_Have\<close> $ term a $ signs s $ reason r
  | step n (List (Word "law" :: Word name :: List ys :: List ns :: List ts :: rs)) = law n name ys ns ts $ reasons rs
  | step _ (List [Word "absurd", i, r]) = \<^Const>\<open>S_Absurd\<close> $ index i $ reason r
  | step _ (List [Word "line", y, List is, C]) = \<^Const>\<open>S_Line\<close> $ index y $ indices is $ cover C
  | step _ (List (Word "done" :: is)) = \<^Const>\<open>S_Done\<close> $ indices is
  | step _ tree = expected "a step" tree

and steps n [] = raise REFUSED ("check_steps", "after step " ^ string_of_int (n - 1) ^ ", a case is not closed")
  | steps n (tree :: trees) =
      if not (closes tree) then step n tree $ steps (n + length (headings tree)) trees
      else if null trees then step n tree
      else raise REFUSED ("check_steps", at_step n "the case is closed and more steps follow");

fun names_and_steps text =
  (case parse text handle MALFORMED why => malformed why of
    [List (Word "proof" :: Word "2" :: List (Word "names" :: names) :: trees)] => (names, trees)
  | [List (Word "proof" :: Word "2" :: tree :: _)] => expected "the names" tree
  | [List (Word "proof" :: version :: _)] => expected "format 2" version
  | [tree] => expected "a proof" tree
  | _ => malformed "expected exactly one proof");

fun variables text =
  let
    val (names, _) = names_and_steps text;
    fun listed kind = names |> map_filter (fn List (Word w :: Word x :: _) => if w = kind then SOME x else NONE | _ => NONE);
  in {universal = listed "forall", existential = listed "exists"} end;

fun read matching text =
  let val (names, trees) = names_and_steps text
  in {names = definitions matching names, steps = steps 1 trees, headings = maps headings trees} end;

end;
