// Checks an attestation, and as much of what it names as the checker has.
#pragma once

#include <functional>
#include <string>

#include "index/key_pair.h"
#include "index/public_key.h"

namespace cocoa::owner {

/// Paths. All but the first may be empty, but `opening` needs `index`, and `source` needs both.
struct Evidence {
  std::string attestation;
  std::string index;
  std::string opening;
  std::string source;
  std::string grant;
  std::string result;
  /// Opens a sealed grant, which the opening does too. May be null.
  const index::KeyPair* grant_reader = nullptr;
};

/// Gives `tell` a line for each fact as it is established, and last for each that was not checked.
/// The lines may hold any bytes. Throws Forged or WrongIndex at the first claim that does not hold;
/// any other error means that the check could not be made.
void verify(const Evidence& evidence, const index::PublicKey& analyser, unsigned jobs,
            const std::function<void(const std::string& line)>& tell);

}  // namespace cocoa::owner
