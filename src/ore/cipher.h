// The six master keys, and the encryption of a DCFG under them.
#pragma once

#include <string_view>

#include "ore/dcfg.h"
#include "ore/entry.h"

namespace cocoa::ore {

/// D_t = DET(K_D, t) and R_t = DET(K_R, t). An object serves one thread at a time.
class TokenKeyring {
 public:
  explicit TokenKeyring(const crypto::Key& index_key);

  TokenKeys operator()(std::string_view token) { return {labels_(token), values_(token)}; }

 private:
  crypto::Mac labels_;
  crypto::Mac values_;
};

/// Writes an entry of kEntrySize bytes for each pair, in the pairs' order.
void encrypt_pairs(const Dcfg& dcfg, const crypto::Key& index_key, char* entries, unsigned jobs);

}  // namespace cocoa::ore
