// What an analyser says that it ran and counted, as an in-toto statement
// (docs/formats/attestation.md).
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/hash.h"
#include "index/grant.h"
#include "index/index.h"
#include "index/public_key.h"

namespace cocoa::attest {

/// The texts of one that was read may hold any bytes.
struct Statement {
  struct Task {
    std::string id;
    std::uint64_t findings = 0;
    std::uint64_t undecided = 0;

    bool operator==(const Task&) const = default;
  };

  crypto::Digest index{};
  crypto::Digest grant{};                      ///< Of the signed grant, inside any seal.
  std::optional<crypto::Digest> sealed_grant;  ///< Of the file that came, if it was sealed.
  crypto::Digest result{};
  index::PublicKey owner;  ///< Who signed the grant.
  std::string scheme;
  std::string release;   ///< Of the analyser's cocoa.
  std::string finished;  ///< By the analyser's clock: "2031-05-09T14:03:27Z".
  std::vector<Task> tasks;

  bool operator==(const Statement&) const = default;
};

/// The statement of a run that has just ended. `grant` came from index::read_grant.
Statement describe_run(const index::Index& index, const index::Grant& grant,
                       std::string_view result_file);

std::string write_statement(const Statement& statement);

/// Throws Damaged, WrongKind or NewerVersion. `name` is what messages call the file.
Statement read_statement(std::string_view json, const std::string& name);

}  // namespace cocoa::attest
