{% if let Some(remark) = remark -%}
(* {{ remark }} *)
{% endif -%}
lemma {{ name }}:
{%- if !fixes.is_empty() %}
  fixes {{ fixes|join(" ") }} :: real
{%- endif %}
{%- if !assumes.is_empty() %}
  assumes {{ assumes|join("\n    and ") }}
{%- endif %}
  {% if !fixes.is_empty() || !assumes.is_empty() || shows.len() > 1 || !shows[0].starts_with('"') %}shows {% endif -%}
  {{ shows|join("\n    and ") }}
