(* Sums and products of numerals by kernel inferences. A sum takes several bits a step, from a table. *)

signature UNIV_RCF_BINARY =
sig
  (*"sum_is x y False z"*)
  val sum: cterm -> cterm -> thm
  (*"product_is x y z"*)
  val product: cterm -> cterm -> thm
  val numeral: int -> cterm
  (*a rule whose variables, in the order of their first occurrence, take these values*)
  val apply: thm -> cterm list -> thm list -> thm
  val result: thm -> cterm
end;

structure Univ_RCF_Binary: UNIV_RCF_BINARY =
struct

fun apply rule =
  let val vars = rev (Term.add_vars (Thm.prop_of rule) [])
  in fn values => Drule.implies_elim_list (Thm.instantiate (TVars.empty, Vars.make (vars ~~ values)) rule) end;

val result = Thm.dest_arg o Thm.dest_arg o Thm.cprop_of;

fun numeral 1 = \<^cterm>\<open>Num.One\<close>
  | numeral n = Thm.apply (if n mod 2 = 0 then \<^cterm>\<open>Num.Bit0\<close> else \<^cterm>\<open>Num.Bit1\<close>) (numeral (n div 2));

fun bit \<^Const_>\<open>Num.Bit0\<close> = 0
  | bit _ = 1;


(* sums *)

val width = 5;

(*The rules for k bits of each operand. Each has the carry that it passes on, and lies at the
  number whose digits in base 4 are the pairs of bits, the lowest pair first, with the carry after.*)
fun rules 1 = Vector.fromList (@{thms sum_bits} ~~ [0, 0, 0, 1, 0, 1, 1, 1])
  | rules k =
      let
        val (lowest, higher) = (rules 1, rules (k - 1));
        val size = Vector.length higher;
        fun rule i =
          let
            val (low, carry) = Vector.sub (lowest, 2 * (i div size) + i mod 2);
            val (high, carry') = Vector.sub (higher, i mod size - i mod 2 + carry);
          in (Drule.zero_var_indexes (high RS low), carry') end;
      in Vector.tabulate (4 * size, rule) end;

val tables = Vector.tabulate (width, fn k => Vector.map (apfst apply) (rules (k + 1)));

val with_one = map apply @{thms sum_one};
val sum_swap = apply @{thm sum_swap};

fun add x y carry =
  let
    fun scan k key (b $ s) (c $ t) = if k = width then (k, key) else scan (k + 1) (4 * key + 2 * bit b + bit c) s t
      | scan k key _ _ = (k, key);
  in
    (case (Thm.term_of x, Thm.term_of y) of
      (s as _ $ _, t as _ $ _) =>
        let
          val (k, key) = scan 0 0 s t;
          val (rule, carry') = Vector.sub (Vector.sub (tables, k - 1), 2 * key + carry);
          val (x', y') = apply2 (funpow k Thm.dest_arg) (x, y);
          val thm = add x' y' carry';
        in rule [x', y', result thm] [thm] end
    | (b $ _, _) =>
        let val (i, x') = (2 * bit b + carry, Thm.dest_arg x) in
          if i = 0 then hd with_one [x'] []
          else let val thm = add x' y 0 in nth with_one i [x', result thm] [thm] end
        end
    | (_, _ $ _) =>
        let val thm = add y x carry
        in sum_swap [y, x, if carry = 0 then \<^cterm>\<open>False\<close> else \<^cterm>\<open>True\<close>, result thm] [thm] end
    | _ => nth @{thms sum_ones} carry)
  end;

fun sum x y = add x y 0;


(* products *)

val product_one = apply @{thm product_one};
val product_even = apply @{thm product_even};
val product_odd = apply @{thm product_odd};
val product_swap = apply @{thm product_swap};

fun multiply x y =
  (case Thm.term_of y of
    b $ _ =>
      let
        val y' = Thm.dest_arg y;
        val half = multiply x y';
      in
        if bit b = 0 then product_even [x, y', result half] [half]
        else
          let val total = sum (Thm.apply \<^cterm>\<open>Num.Bit0\<close> (result half)) x
          in product_odd [x, y', result half, result total] [half, total] end
      end
  | _ => product_one [x] []);

(*each bit of the second factor takes a step, and each 1 among them a sum*)
fun cost x y =
  let
    fun count (bits, ones) (b $ t) = count (bits + 1, ones + bit b) t
      | count result _ = result;
    val ((length_x, _), (length_y, ones)) = apply2 (count (0, 0) o Thm.term_of) (x, y);
  in length_y + ones * (2 + length_x div width) end;

fun product x y =
  if cost x y <= cost y x then multiply x y
  else let val thm = multiply y x in product_swap [y, x, result thm] [thm] end;

end;
