(* Certificates as data, and their text. docs/certificates.md defines both formats. *)

structure Univ_RCF_Certificate =
struct

(*a numerator and a denominator*)
type bound = int * int;

type claim = {factor: int, first: int, last: int, positive: bool, splits: bound list};

type cells =
  {factors: int list list, products: (int * int) list list, cuts: bound list,
   pivots: int option list, claims: claim list};

datatype cover = Cover of cells | Root of cells | Point of bound;

datatype entry = Exactly of Rat.rat | Between of int list * Rat.rat * Rat.rat;

datatype T = Checkable of cover | Root_List of entry list;

(*the rule that failed, and how*)
exception REFUSED of string * string;

(*Past this, a power would exhaust the memory before the checker could refuse it. No number of the
  program has more bits.*)
val max_exponent = 1048576;

val no_cells: cells = {factors = [], products = [], cuts = [], pivots = [], claims = []};

fun print_bound (n, 1) = signed_string_of_int n
  | print_bound (n, d) = signed_string_of_int n ^ "/" ^ signed_string_of_int d;

local

(* tokens *)

datatype token = Number of int | Word of string;

fun malformed message = raise REFUSED ("syntax", message);

fun tokenize text =
  let
    fun number sign s =
      Substring.splitl Char.isDigit s
      |>> (fn digits => Number (sign * the (Int.fromString (Substring.string digits))));
    fun word n s = Substring.splitAt (s, n) |>> (Word o Substring.string);
    fun starts_with test s = (case Substring.first s of SOME c => test c | NONE => false);
    fun token s =
      if starts_with Char.isDigit s then number 1 s
      else if Substring.isPrefix "-" s andalso starts_with Char.isDigit (Substring.triml 1 s)
      then number ~1 (Substring.triml 1 s)
      else if starts_with Char.isAlpha s then word (Substring.size (Substring.takel Char.isAlpha s)) s
      else if Substring.isPrefix "[:" s orelse Substring.isPrefix ":]" s then word 2 s
      else if starts_with (Char.contains "()[],/+-") s then word 1 s
      else malformed ("unexpected " ^ quote (hd (Symbol.explode (Substring.string s))));
    fun tokens done s =
      let val s' = Substring.dropl Char.isSpace s in
        if Substring.isEmpty s' then rev done else token s' |> (fn (t, rest) => tokens (t :: done) rest)
      end;
  in tokens [] (Substring.full text) end;

fun expected what tokens =
  malformed ("expected " ^ what ^ ", found " ^
    (case tokens of
      [] => "the end"
    | _ =>
        quote (space_implode " " (map (fn Number n => signed_string_of_int n | Word w => w) (take 6 tokens)))));

fun starts w (Word w' :: _) = w = w'
  | starts _ _ = false;

fun word w tokens = if starts w tokens then ((), tl tokens) else expected (quote w) tokens;

fun integer (Number n :: tokens) = (n, tokens)
  | integer tokens = expected "an integer" tokens;

fun natural (tokens as Number n :: rest) = if n < 0 then expected "an index" tokens else (n, rest)
  | natural tokens = expected "an index" tokens;

fun exponent number tokens =
  let val (e, rest) = number tokens in
    if abs e <= max_exponent then (e, rest)
    else expected ("an exponent up to " ^ string_of_int max_exponent) tokens
  end;

fun fraction numerator tokens =
  (case numerator tokens of
    (n, Word "/" :: (rest as Number d :: rest')) =>
      if d > 0 then ((n, d), rest') else expected "a positive denominator" rest
  | (_, Word "/" :: rest) => expected "a denominator" rest
  | (n, rest) => ((n, 1), rest));

fun until close item =
  let
    fun items done tokens =
      if starts close tokens then (rev done, tl tokens)
      else item tokens |> (fn (x, rest) => items (x :: done) rest);
  in items [] end;


(* covers *)

val bound = fraction integer;

fun list item = word "(" |-- until ")" item;

fun field name item (Word "(" :: (tokens as Word w :: rest)) =
      if w = name then until ")" item rest else ([], Word "(" :: tokens)
  | field _ _ tokens = ([], tokens);

fun pivot (Word "-" :: tokens) = (NONE, tokens)
  | pivot tokens = natural tokens |>> SOME;

fun sign (Word "+" :: tokens) = (true, tokens)
  | sign (Word "-" :: tokens) = (false, tokens)
  | sign tokens = expected "a sign" tokens;

val claim =
  word "(" |-- natural -- natural -- natural -- sign -- until ")" bound >>
    (fn ((((factor, first), last), positive), splits) =>
      {factor = factor, first = first, last = last, positive = positive, splits = splits});

val cells =
  field "factors" (list integer) --
  field "products" (list (word "(" |-- natural -- exponent natural --| word ")")) --
  field "cuts" bound -- field "pivots" pivot -- field "signs" claim >>
    (fn ((((factors, products), cuts), pivots), claims) =>
      {factors = factors, products = products, cuts = cuts, pivots = pivots, claims = claims});

fun version (Number 1 :: tokens) = ((), tokens)
  | version (Number n :: _) =
      malformed ("this is format " ^ signed_string_of_int n ^ ", and only format 1 is known here")
  | version tokens = expected "the format version" tokens;

fun cover (Word "cover" :: tokens) = (version |-- cells >> Cover) tokens
  | cover (Word "root" :: tokens) = (version |-- cells >> Root) tokens
  | cover (Word "point" :: tokens) = (version |-- bound >> Point) tokens
  | cover tokens = expected "\"cover\", \"root\" or \"point\"" tokens;


(* root lists *)

(*Isabelle prints -2 as - 2*)
fun signed (Word "-" :: tokens) = natural tokens |>> ~
  | signed tokens = integer tokens;

fun separated close item tokens =
  if starts close tokens then ([], tl tokens)
  else (item -- until close (word "," |-- item) >> op ::) tokens;

fun dyadic (m, e) = if e < 0 then (m, Integer.pow (~ e) 2) else (m * Integer.pow e 2, 1);

(*a value, and the exponent if it is spelt as a pair*)
fun endpoint (Word "(" :: Word "-" :: (tokens as Word "(" :: _)) =
      (endpoint --| word ")" >> (fn ((n, d), _) => ((~ n, d), NONE))) tokens
  | endpoint (Word "(" :: tokens) =
      (case fraction signed tokens of
        ((m, 1), Word "," :: rest) =>
          (exponent signed --| word ")" >> (fn e => (dyadic (m, e), SOME e))) rest
      | (r, rest) => (word ")" >> K (r, NONE)) rest)
  | endpoint tokens = fraction signed tokens |>> rpair NONE;

fun clear_denominators cs =
  let val common = Integer.lcms (map #2 cs) in map (fn (n, d) => n * (common div d)) cs end;

fun polynomial (Number 0 :: tokens) = ([], tokens)
  | polynomial tokens = (word "[:" |-- separated ":]" (endpoint >> #1) >> clear_denominators) tokens;

fun entry (tokens as Word w :: rest) =
      if w = "ALG" orelse w = "Alg" then
        rest |> (polynomial -- endpoint -- endpoint >> (fn ((p, lower), upper) =>
          if lower = upper andalso is_some (#2 lower) then Exactly (Rat.make (#1 lower))
          else Between (p, Rat.make (#1 lower), Rat.make (#1 upper))))
      else if w = "RAT" orelse w = "Rat" then endpoint rest |>> (Exactly o Rat.make o #1)
      else expected "\"ALG\"" tokens
  | entry tokens = expected "\"ALG\"" tokens;

fun certificates [] = []
  | certificates tokens =
      (case tokens of
        Word "(" :: rest => (cover --| word ")" >> Checkable) rest
      | Word "[" :: rest => (separated "]" entry >> Root_List) rest
      | _ => expected "a cover in ( ) or a root list in [ ]" tokens)
      ||> certificates |> op ::;

in

val read = certificates o tokenize;

end;

end;
