import UnivRcf

/-! # The import adds no name under one of a library's, which could clash with another module's -/

open Lean in
run_meta do
  let env ← getEnv
  for module in env.header.moduleNames, data in env.header.moduleData do
    unless module.getRoot == `UnivRcf do continue
    for name in data.constNames do
      if isPrivateName name || isReservedName env name then continue
      let some owner := env.getModuleIdxFor? name.getPrefix | continue
      if env.header.moduleNames[owner]!.getRoot != `UnivRcf then logError m!"{module} declares {name}"

attribute [local simp ←] Set.mem_Icc
