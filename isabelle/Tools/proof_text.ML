(* The text of a format 2 proof becomes terms for its checker. docs/proofs.md defines the format. *)

signature UNIV_RCF_PROOF_TEXT =
sig
  (*the names of the goal's variables, from left to right*)
  type variables = {universal: string list, existential: string list}
  (*a "defn list", a "steps", and the words that begin each step as it is written*)
  type proof = {names: term, steps: term, headings: string list}
  val is_proof: string -> bool
  (*raises Univ_RCF_Certificate.REFUSED*)
  val read: variables -> string -> proof
end;

structure Univ_RCF_Proof_Text: UNIV_RCF_PROOF_TEXT =
struct

type variables = {universal: string list, existential: string list};
type proof = {names: term, steps: term, headings: string list};

exception REFUSED = Univ_RCF_Certificate.REFUSED;


(* brackets *)

datatype tree = Word of string | List of tree list;

fun malformed message = raise REFUSED ("syntax", message);

fun print (Word w) = w
  | print (List trees) = enclose "(" ")" (space_implode " " (map print trees));

fun expected what tree =
  let val text = print tree in
    malformed ("expected " ^ what ^ ", found " ^
      quote (if size text > 40 then String.substring (text, 0, 40) ^ "..." else text))
  end;

val skip = Substring.dropl Char.isSpace;

fun parse text =
  let
    fun scan outer trees s =
      (case (Substring.getc (skip s), outer) of
        (NONE, []) => rev trees
      | (NONE, _) => malformed "expected \")\", found the end"
      | (SOME (#"(", rest), _) => scan (trees :: outer) [] rest
      | (SOME (#")", _), []) => malformed "expected the end, found \")\""
      | (SOME (#")", rest), siblings :: outer') => scan outer' (List (rev trees) :: siblings) rest
      | _ =>
          let val (word, rest) = Substring.splitl (not o (Char.isSpace orf Char.contains "()")) (skip s)
          in scan outer (Word (Substring.string word) :: trees) rest end);
  in scan [] [] (Substring.full text) end;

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

(*past this, a power or a series would exhaust the memory before the checker could refuse it*)
val max_exponent = 100000;

fun exponent low =
  whole ("a whole number from " ^ string_of_int low ^ " to " ^ string_of_int max_exponent) (low, max_exponent);

val digit = curry Vector.sub (Vector.fromList (HOLogic.dest_list \<^term>\<open>all_digits\<close>));

fun integer n =
  if n < 0 then \<^Const>\<open>negated\<close> $ integer (~ n)
  else if n < 64 then digit n
  else if n < 16777216 then \<^Const>\<open>one_more\<close> $ integer (n div 64) $ digit (n mod 64)
  else
    let val (high, low) = Integer.div_mod n 16777216 in
      list_comb (\<^Const>\<open>four_more\<close> $ integer high, map (fn d => digit (low div d mod 64)) [262144, 4096, 64, 1])
    end;

val index = integer o natural;

fun list T item trees = HOLogic.mk_list T (map item trees);
val indices = list \<^Type>\<open>integer\<close> index;
val exponents = list \<^Type>\<open>integer\<close> (integer o exponent 0);


(* terms *)

(*each function with its word, and how many numbers and terms follow*)
val functions =
  [("pi", (\<^Const>\<open>F_Pi\<close>, 0, 0)), ("id", (\<^Const>\<open>F_Id\<close>, 0, 1)), ("inv", (\<^Const>\<open>F_Inv\<close>, 0, 1)),
   ("abs", (\<^Const>\<open>F_Abs\<close>, 0, 1)), ("step", (\<^Const>\<open>F_Step\<close>, 0, 1)),
   ("sqrt", (\<^Const>\<open>F_Sqrt\<close>, 0, 1)), ("root", (\<^Const>\<open>F_Root\<close>, 1, 1)),
   ("power", (\<^Const>\<open>F_Power\<close>, 1, 1)), ("rpow", (\<^Const>\<open>F_Rpow\<close>, 0, 2)),
   ("exp", (\<^Const>\<open>F_Exp\<close>, 0, 1)), ("ln", (\<^Const>\<open>F_Ln\<close>, 0, 1)),
   ("sin", (\<^Const>\<open>F_Sin\<close>, 0, 1)), ("cos", (\<^Const>\<open>F_Cos\<close>, 0, 1)),
   ("arctan", (\<^Const>\<open>F_Arctan\<close>, 0, 1)), ("arcsin", (\<^Const>\<open>F_Arcsin\<close>, 0, 1)),
   ("arccos", (\<^Const>\<open>F_Arccos\<close>, 0, 1))];

fun application what (tree as List (Word w :: trees)) =
      (case AList.lookup (op =) functions w of
        SOME (f, numbers, terms) =>
          if length trees <> numbers + terms then expected what tree
          else chop numbers trees |>> (fn ns => list_comb (f, map (integer o exponent 1) ns))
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
  | term (List [Word "^", a, n]) = \<^Const>\<open>T_Pow\<close> $ term a $ integer (exponent 0 n)
  | term (List [Word "max", a, b]) = \<^Const>\<open>T_Max\<close> $ term a $ term b
  | term tree =
      (case application "a term" tree of
        (f, []) => \<^Const>\<open>T_Const\<close> $ f
      | (f, [a]) => \<^Const>\<open>T_App\<close> $ f $ term a
      | (f, args) => list_comb (\<^Const>\<open>T_App2\<close> $ f, map term args));

val terms = list \<^Type>\<open>tm\<close> term;


(* names *)

(*The place in the goal of each listed variable of one kind: by name if all can be found so, and
  else in order. A place past the goal's variables does no harm.*)
fun places goal listed =
  let
    fun by_name [] _ = SOME []
      | by_name (x :: xs) free =
          (case find_first (fn (_, y) => x = y) free of
            SOME found => Option.map (cons (#1 found)) (by_name xs (remove (op =) found free))
          | NONE => NONE);
  in the_default (map_index #1 listed) (by_name listed (map_index I goal)) end;

fun definitions ({universal, existential}: variables) trees =
  let
    fun listed kind = map_filter (fn List (Word w :: Word x :: _) => if w = kind then SOME x else NONE | _ => NONE);
    fun define (List [Word "forall", Word _]) (k :: ks, ls) = (\<^Const>\<open>D_Forall\<close> $ integer k, (ks, ls))
      | define (List [Word "exists", Word _, a]) (ks, l :: ls) =
          (\<^Const>\<open>D_Exists\<close> $ integer (~1 - l) $ term a, (ks, ls))
      | define (List [Word "let", a]) left = (\<^Const>\<open>D_Let\<close> $ term a, left)
      | define (List [Word "zero", a, low, high]) left =
          (\<^Const>\<open>D_Zero\<close> $ term a $ term low $ term high, left)
      | define tree left =
          let val (f, args) = application "a definition" tree
          in (list_comb (\<^Const>\<open>D_Value\<close> $ f, take 2 (map term args @ [number 0, number 0])), left) end;
  in
    (places universal (listed "forall" trees), places existential (listed "exists" trees))
    |> fold_map define trees |> #1 |> HOLogic.mk_list \<^Type>\<open>defn\<close>
  end;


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
    [Univ_RCF_Certificate.Checkable (Univ_RCF_Certificate.Cover cells)] => Univ_RCF_Verify.cells cells
  | _ => expected "a cover" tree);

val rows =
  HOLogic.dest_eq (HOLogic.dest_Trueprop (Thm.prop_of @{thm laws_def})) |> #2 |> HOLogic.dest_list
  |> map_index (fn (row, law) => (HOLogic.dest_literal (hd (#2 (strip_comb law))), row))
  |> Symtab.make;

fun law "zero" [y] [] [] = \<^Const>\<open>S_Zero\<close> $ index y
  | law "zero" _ _ _ = raise REFUSED ("law", "\"zero\" takes one name, and no number or term")
  | law name ys ns ts =
      (case Symtab.lookup rows name of
        SOME row =>
          (*only a number of quarter turns costs nothing*)
          let val numbers = if String.isSuffix "-turn" name then indices else exponents
          in \<^Const>\<open>S_Law\<close> $ integer row $ indices ys $ numbers ns $ terms ts end
      | NONE => raise REFUSED ("law", quote name ^ " is no law of Isabelle"));

fun closes (List (Word w :: _)) = member (op =) ["absurd", "line", "done"] w
  | closes _ = false;

fun step (List (Word "case" :: a :: s :: inner)) = \<^Const>\<open>S_Case\<close> $ term a $ signs s $ steps inner
  | step (List [Word "have", a, s, r]) = \<^Const>\<open>S_Have\<close> $ term a $ signs s $ reason r
  | step (List (Word "law" :: Word name :: List ys :: List ns :: List ts :: rs)) = law name ys ns ts $ reasons rs
  | step (List [Word "absurd", i, r]) = \<^Const>\<open>S_Absurd\<close> $ index i $ reason r
  | step (List [Word "line", y, List is, C]) = \<^Const>\<open>S_Line\<close> $ index y $ indices is $ cover C
  | step (List (Word "done" :: is)) = \<^Const>\<open>S_Done\<close> $ indices is
  | step tree = expected "a step" tree

and steps [] = raise REFUSED ("check_steps", "a case is not closed")
  | steps (tree :: trees) =
      if not (closes tree) then step tree $ steps trees
      else if null trees then step tree
      else raise REFUSED ("check_steps", "a case is closed and more steps follow");

fun headings (List (Word "case" :: _ :: _ :: inner)) = "case" :: maps headings inner
  | headings (List (Word "law" :: Word name :: _)) = ["law " ^ name]
  | headings (List (Word w :: _)) = [w]
  | headings _ = [];

fun read variables text =
  (case parse text of
    [List (Word "proof" :: Word "2" :: List (Word "names" :: names) :: trees)] =>
      {names = definitions variables names, steps = steps trees, headings = maps headings trees}
  | [List (Word "proof" :: Word "2" :: tree :: _)] => expected "the names" tree
  | [List (Word "proof" :: version :: _)] => expected "format 2" version
  | [tree] => expected "a proof" tree
  | _ => malformed "expected exactly one proof");

end;
