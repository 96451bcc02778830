// An attestation: a statement under the analyser's Ed25519 signature, in a DSSE envelope.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "attest/statement.h"
#include "index/key_pair.h"
#include "index/public_key.h"

namespace cocoa::attest {

/// Several times what the most tasks that a grant can hold would take.
inline constexpr std::uint64_t kMaxAttestationBytes = std::uint64_t{4} << 20U;

/// The attestation file, which is JSON.
std::string sign(const Statement& statement, const index::KeyPair& analyser);

/// The statement in `file`, which messages call `name`. Throws Forged unless `analyser` signed it.
/// That shows who said it, and not that it is true.
Statement check(std::string_view file, const index::PublicKey& analyser, const std::string& name);

}  // namespace cocoa::attest
