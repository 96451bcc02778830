#include "ore/cipher.h"

#include <algorithm>
#include <memory>

#include "base/parallel.h"
#include "ore/order_key.h"

namespace cocoa::ore {
namespace {

class PairEncrypter {
 public:
  explicit PairEncrypter(const crypto::Key& key)
      : keyring_(key),
        orders_{OrderKey(key.derive("ore line")), OrderKey(key.derive("ore depth")),
                OrderKey(key.derive("ore order")), OrderKey(key.derive("ore type"))} {}

  void run(const Dcfg& dcfg, PairRange share, char* entries) {
    for (PairId pair = share.begin; pair < share.end;) {
      const Token token = dcfg.pairs[pair].from;
      const PairRange own = dcfg.pairs_of(token);
      TokenCipher cipher(keyring_(dcfg.tokens[token].name));
      for (; pair < std::min(own.end, share.end); ++pair) {
        Value value{keyring_(dcfg.tokens[dcfg.pairs[pair].to].name)};
        const auto numbers = dcfg.numbers(dcfg.pairs[pair]);
        for (std::size_t which = 0; which < kNumbers; ++which)
          value.numbers[which] = orders_[which].encrypt(numbers[which]);
        cipher.write(pair - own.begin + 1, value, entries + pair * kEntrySize);
        crypto::wipe(&value.target, sizeof value.target);
      }
    }
  }

 private:
  TokenKeyring keyring_;
  std::array<OrderKey, kNumbers> orders_;
};

}  // namespace

TokenKeyring::TokenKeyring(const crypto::Key& index_key)
    : labels_(crypto::Mac::hmac_sha256(index_key.derive("ore D").expose_secret())),
      values_(crypto::Mac::hmac_sha256(index_key.derive("ore R").expose_secret())) {}

void encrypt_pairs(const Dcfg& dcfg, const crypto::Key& index_key, char* entries, unsigned jobs) {
  constexpr std::size_t kShare = 512;
  std::vector<std::unique_ptr<PairEncrypter>> encrypters(thread_count(jobs));
  parallel_for(
      (dcfg.pairs.size() + kShare - 1) / kShare, jobs, [&](std::size_t share, unsigned worker) {
        if (!encrypters[worker]) encrypters[worker] = std::make_unique<PairEncrypter>(index_key);
        const std::size_t end = std::min(dcfg.pairs.size(), (share + 1) * kShare);
        encrypters[worker]->run(
            dcfg, {static_cast<PairId>(share * kShare), static_cast<PairId>(end)}, entries);
      });
}

}  // namespace cocoa::ore
