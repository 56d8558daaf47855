section \<open>The library's polynomials\<close>

theory Polynomials
  imports "Univ_RCF.Univ_RCF" "HOL-Computational_Algebra.Polynomial"
begin

lemma "0 < poly [:1, 0, 1:] (x::real)" by univ_rcf
lemma "\<exists>x::real. poly [:-2, 0, 1:] x = 0" by univ_rcf
lemma "poly ([:1, 1:]^2 - smult 2 (monom 1 1)) x = poly [:1, 0, 1:] (x::rat)" by univ_rcf
lemma "p = [:1, -1, 1:] \<Longrightarrow> 0 < poly (p * p + 1) (x::real)" by univ_rcf
lemma "0 \<le> (poly p (x::real))\<^sup>2" by univ_rcf

lemma stored_when_it_was_opaque: "0 < (poly [:1, 0, 1:] (x::real))\<^sup>2 + 1"
  by (univ_rcf_cert "(cover 1 (factors (1 0 1)) (signs (0 0 0 + 0)))")

end
