// The key to which owners seal their grants, and that signs attestations. Its private half stays
// out of the database, so that a dump or a backup opens nothing. The database names the public
// half, so that all servers agree.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "attest/statement.h"
#include "index/key_pair.h"
#include "service/store/database.h"

namespace cocoa::service {

class ServiceKey {
 public:
  /// The first server of a database makes `file` if need be, and has the database name that key.
  /// Every later one must find the same key in its `file`.
  static ServiceKey adopt(Database& database, const std::filesystem::path& file);

  /// Has the database name the key in `file`, which is made if need be. All that was sealed to the
  /// earlier key is dropped, and the requests that needed it fail.
  static ServiceKey replace(Database& database, const std::filesystem::path& file);

  [[nodiscard]] const index::PublicKey& public_key() const { return public_key_; }

  /// The attestation file.
  [[nodiscard]] std::string sign(const attest::Statement& statement) const;

  [[nodiscard]] std::string seal_rules(std::string_view rules) const;
  [[nodiscard]] std::string unseal_rules(std::string_view sealed) const;

  /// Throws a Rejection unless `file` is a grant that was sealed to this key.
  [[nodiscard]] std::string unseal_grant(std::string_view file) const;

 private:
  explicit ServiceKey(index::KeyPair pair)
      : pair_(std::move(pair)), key_(pair_.agreement_key()), public_key_(pair_.public_key()) {}

  index::KeyPair pair_;
  crypto::AgreementKey key_;
  index::PublicKey public_key_;
};

}  // namespace cocoa::service
