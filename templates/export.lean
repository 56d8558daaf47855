-- Written by univ-rcf. Lean checks these proofs without it.
import UnivRcf
{% for theorem in theorems %}
{%- if let Some(remark) = theorem.remark %}
-- {{ remark }}
{%- endif %}
{%- if theorem.large %}
set_option maxRecDepth 100000 in
set_option maxHeartbeats 0 in
{%- endif %}
{%- if theorem.opens_set %}
open Set in
{%- endif %}
theorem {{ theorem.name }} {{ theorem.signature }} := by
  univ_rcf_cert "{{ theorem.cover }}"
{% endfor %}
