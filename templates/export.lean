-- Written by univ-rcf. Lean checks these proofs without it.
import UnivRcf
{% for (name, theorem) in theorems %}
{%- if let Some(remark) = theorem.remark %}
-- {{ remark }}
{%- endif %}
{%- if theorem.signature.is_large() %}
set_option maxRecDepth 100000 in
set_option maxHeartbeats 0 in
{%- endif %}
{%- if !theorem.signature.opens.is_empty() %}
open {{ theorem.signature.opens|join(" ") }} in
{%- endif %}
theorem {{ name }} {{ theorem.signature.text }} := by
  univ_rcf_cert "{{ theorem.certificate }}"
{% endfor %}
