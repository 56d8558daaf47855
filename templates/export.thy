(* Written by univ-rcf. Isabelle checks these proofs without it. *)
theory {{ name }}
  imports "Univ_RCF.Univ_RCF"
begin
{% for (lemma, certificate) in lemmas %}
{{ lemma }}
  {% if !lemma.assumes.is_empty() %}using assms {% endif -%}
  by (univ_rcf_cert "{{ certificate }}"){% if lemma.several %}+{% endif %}
{% endfor %}
end
