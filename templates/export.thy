(* Written by univ-rcf. Isabelle checks these proofs without it. *)
theory {{ theory }}
  imports "Univ_RCF.Univ_RCF"
begin
{% for (name, proved) in lemmas %}
{% let lemma = proved.lemma -%}
{% include "named.thy" -%}
by (univ_rcf_cert "{{ proved.certificates|join("\",\n      univ_rcf_cert \"") }}")
{%- if lemma.has_several() && proved.certificates.len() == 1 %}+{% endif %}
{% endfor %}
end
