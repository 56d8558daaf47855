//! Bytes in any encoding, with the syntax left to be detected.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| match univ_rcf::decode(bytes.to_vec()) {
    Ok(text) => univ_rcf_fuzz::read(&text, None),
    Err(error) => univ_rcf_fuzz::report(&error),
});
