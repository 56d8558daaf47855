{% if let Some(remark) = lemma.remark -%}
(* {{ remark }} *)
{% endif -%}
lemma {{ name }}:{{ lemma }}
  {% if !lemma.assumes.is_empty() %}using assms {% endif -%}
