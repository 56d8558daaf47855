#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| univ_rcf_fuzz::read(text, Some(univ_rcf::Syntax::Tptp)));
