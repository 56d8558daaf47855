{%- if !fixes.is_empty() %}
  fixes {{ fixes|join(" and ") }}
{%- endif %}
{%- if !assumes.is_empty() %}
  assumes {{ Self::listed(assumes) }}
{%- endif %}
  {% if !fixes.is_empty() || !assumes.is_empty() || shows.len() > 1 || shows[0].name.is_some() %}shows {% endif -%}
  {{ Self::listed(shows) }}
