(* Written by univ-rcf, for the development of Li, Passmore and Paulson.
   Keep this file in its folder Univariate_RCF. *)
theory {{ name }}
  imports RCF_Decision_Proc
begin

{% include "restated.thy" %}
{% for (lemma, restatements) in lemmas %}
{%- for restatement in restatements %}
lemma {{ restatement.name }}:
  "{{ restatement.formula }}"
  by (univ_rcf_cert "{{ restatement.certificate }}")
{% endfor %}
{{ lemma }}
  {% if !lemma.assumes.is_empty() %}using assms {% endif -%}
  {% if restatements.is_empty() -%}
  by restated
  {%- else -%}
  by (restated{% for restatement in restatements %} {{ restatement.name }}{% endfor %})
  {%- endif %}
{% endfor %}
end
