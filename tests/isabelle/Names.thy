section \<open>The import leaves every name to the user\<close>

theory Names
  imports Own "Univ_RCF.Univ_RCF"
begin

lemma "run (Suc n) = run n" by (rule run.simps)
lemma "(case e of Leaf \<Rightarrow> True | Neg _ \<Rightarrow> True)" by (split expr.splits) simp

ML \<open>
  (*every way to write a name, with any of its qualifiers left out*)
  fun spellings name =
    let val (qualifiers, base) = split_last (Long_Name.explode name)
    in map Long_Name.implode (fold_rev (fn q => maps (fn rest => [q :: rest, rest])) qualifiers [[base]]) end;

  fun visible space =
    Name_Space.get_names space |> filter (String.isPrefix "Univ_RCF")
    |> maps (fn name => filter (fn spelling => Name_Space.intern space spelling = name) (spellings name));

  val found =
    maps visible
      [Sign.const_space \<^theory>, Sign.type_space \<^theory>, Sign.class_space \<^theory>, Locale.locale_space \<^theory>,
       Facts.space_of (Global_Theory.facts_of \<^theory>)];

  if forall (fn name => String.isPrefix "Univ_RCF_" name andalso String.isSuffix "_sound" name) found
    andalso length found = 5
  then () else error ("Visible: " ^ commas found);
\<close>

end
