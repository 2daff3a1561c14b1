# Finds Debian's compiler, from `packages.txt`, and rustup's linker. Debian's builds the firmware
# because it comes with the source of `core`, so no target has to be downloaded.

debian() { dpkg -L "$1" | grep "^/usr/bin/$2\$"; }
cargo_web=$(debian cargo-web cargo)
rustc_web=$(debian rustc-web rustc)
lld=$(rustc --print sysroot)/lib/rustlib/$(rustc --print host-tuple)/bin/rust-lld
