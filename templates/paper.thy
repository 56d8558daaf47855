(* Written by univ-rcf, for the development of Li, Passmore and Paulson.
   Keep this file in its folder Univariate_RCF. *)
theory {{ theory }}
  imports RCF_Decision_Proc
begin

{% include "restated.thy" %}
{% for (name, lemma, restatements) in lemmas %}
{%- for (name, restatement) in restatements %}
lemma {{ name }}:
  "{{ restatement.formula }}"
  by (univ_rcf_cert "{{ restatement.certificate }}")
{% endfor %}
{% include "named.thy" -%}
{% if restatements.is_empty() -%}
  by restated
{%- else -%}
  by (restated{% for (name, _) in restatements %} {{ name }}{% endfor %})
{%- endif %}
{% endfor %}
end
