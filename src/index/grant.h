// The grant file (docs/formats/grant.md): the keys for some tasks on one index.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/curve.h"
#include "crypto/hash.h"
#include "index/envelope.h"
#include "index/public_key.h"

namespace cocoa::index {

inline constexpr std::size_t kMaxTasks = 4096;

struct Grant {
  struct Task {
    std::string id;
    std::string query;  ///< In the encoding of the index's scheme. It holds keys, and no name.
  };

  crypto::Digest index{};
  PublicKey signer;
  std::optional<PublicKey> analyser;  ///< Whom it is sealed to.
  std::vector<Task> tasks;
  std::string note;  ///< The tasks' rules, sealed to the owner. The result carries it back.
  std::string gate;  ///< The keys of single entries, which the tasks share (see index/gate.h).
  std::uint32_t version = kFormatVersion;
  crypto::Digest digest{};  ///< The SHA-256 of the signed file, once it has been read from one.
};

/// The file: signed by `key`, whose public half is `grant.signer`, and sealed if it names an
/// analyser. The holder of `auditor`, a key of the index's opening, can then unseal it too.
std::string write_grant(const Grant& grant, const crypto::SigningKey& key,
                        const crypto::Key& auditor = crypto::Key::random());

/// Here and below, `name` is what messages call the file.
bool is_sealed_grant(std::string_view file, const std::string& name);

/// The signer can open a sealed grant too, to see what it gave away.
enum class GrantReader : std::uint8_t { Analyser, AnalyserOrSigner };

/// The signed grant file inside a sealed one; any other grant as it is. Throws WrongKey if it was
/// sealed to another.
std::string unseal_grant(std::string_view file, const std::string& name,
                         const crypto::AgreementKey& key,
                         GrantReader reader = GrantReader::Analyser);

/// Likewise, with the key that `write_grant` was given.
std::string unseal_grant(std::string_view file, const std::string& name,
                         const crypto::Key& auditor);

/// Reads a grant that is not sealed. Throws Forged unless `signer` signed it. Whether that is who
/// it should be is for the caller to check.
Grant read_grant(std::string_view file, const std::string& name);

}  // namespace cocoa::index
