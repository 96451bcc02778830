// Known answers show that each wrapper calls the algorithm that it names.
#include <array>
#include <map>
#include <new>
#include <vector>

#include <gtest/gtest.h>

#include "base/text.h"
#include "crypto/aead.h"
#include "crypto/aes.h"
#include "crypto/base64.h"
#include "crypto/curve.h"
#include "crypto/hash.h"
#include "crypto/key.h"
#include "crypto/stream.h"

namespace cocoa::crypto {
namespace {

Key key_of(const char* hex) { return Key::from_bytes(*from_hex(hex)); }

Key counting_key() {
  return key_of("000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f");
}

Block block_of(const char* hex) { return load<Block>(from_hex(hex)->data()); }

template <std::size_t Size>
std::string hex_of(const ByteArray<Size>& bytes) {
  return to_hex(view_of(bytes));
}

TEST(Aes, AgreesWithFips197) {
  const Block plain = block_of("00112233445566778899aabbccddeeff");
  Aes128 aes;
  aes.rekey(plain);
  aes.rekey(block_of("000102030405060708090a0b0c0d0e0f"));
  std::array blocks{plain, plain};
  aes.encrypt(blocks);
  EXPECT_EQ(hex_of(blocks[0]), "69c4e0d86a7b0430d8cdb78070b4c55a");
  EXPECT_EQ(blocks[1], blocks[0]);

  blocks = {plain, plain};
  Aes256 wide(counting_key());
  wide.encrypt(blocks);
  EXPECT_EQ(hex_of(blocks[1]), "8ea2b7ca516745bfeafc49904b496089");
  wide.decrypt(blocks);
  EXPECT_EQ(blocks[1], plain);
}

TEST(Hash, CanBeReadOnTheWay) {
  Sha256 hash;
  hash.update("a");
  EXPECT_EQ(hash.digest(), sha256("a"));
  hash.update("bc");
  EXPECT_EQ(hex_of(hash.digest()),
            "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

TEST(Mac, AgreesWithRfc4231AndSp80038bOnAKeptContext) {
  Mac hmac = Mac::hmac_sha256("Jefe");
  Mac cmac =
      Mac::aes_cmac(key_of("603deb1015ca71be2b73aef0857d77811f352c073b6108d72d9810a30914dff4"));
  for (int use = 0; use < 2; ++use) {
    EXPECT_EQ(hex_of(hmac("what do ya want for nothing?")),
              "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
    EXPECT_EQ(hex_of(cmac(*from_hex("6bc1bee22e409f96e93d7e117393172a"))).substr(0, 32),
              "28a7023f452e8f82bd4bf28d8c37c35c");
  }
}

TEST(Key, DerivesAsPythonsHmacAndScryptDo) {
  EXPECT_EQ(to_hex(counting_key().derive("purpose", "salt").expose_secret()),
            "94667bce5e44fbfb519b064d97bb4a4e6714993a9e0f99c8485e090a33876fa8");
  EXPECT_EQ(to_hex(counting_key().derive("purpose").expose_secret()),
            "c938f7c9c926b1456b39fd3811e7b2d8beccd709fed368d133553b438fb89d0b");
  EXPECT_EQ(to_hex(Key::from_passphrase(SecretText("password"), "NaCl", 10).expose_secret()),
            "27b418c674c769d12501fbb1f53bac32df6514c0f28d043872b148b348961a79");
}

TEST(Key, LeavesZerosBehind) {
  ByteArray<sizeof(Key)> first{};
  ByteArray<sizeof(Key)> second{};
  Key* original = new (first.data()) Key(counting_key());
  Key* moved = new (second.data()) Key(std::move(*original));
  EXPECT_EQ(view_of(first), std::string(sizeof(Key), '\0'));
  EXPECT_EQ(view_of(second), counting_key().expose_secret());
  moved->~Key();
  EXPECT_EQ(view_of(second), std::string(sizeof(Key), '\0'));
}

TEST(Aead, OpensOnlyWhatWasSealed) {
  const Key key = Key::random();
  const std::string sealed = seal(key, "message", "context");
  EXPECT_EQ(unseal(key, sealed, "context"), "message");
  EXPECT_EQ(unseal(key, seal(key, "")), "");
  EXPECT_NE(seal(key, "message", "context"), sealed);
  EXPECT_EQ(unseal(key, sealed, "another"), std::nullopt);
  EXPECT_EQ(unseal(Key::random(), sealed, "context"), std::nullopt);
  for (std::size_t at = 0; at < sealed.size(); ++at) {
    std::string altered = sealed;
    ++altered[at];
    EXPECT_EQ(unseal(key, altered, "context"), std::nullopt);
    EXPECT_EQ(unseal(key, sealed.substr(0, at), "context"), std::nullopt);
  }
}

TEST(Curve, SignsAsRfc8032Says) {
  const SigningKey key(key_of("4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb"));
  EXPECT_EQ(hex_of(key.point()),
            "3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c");
  const Signature signature = key.sign("r");
  EXPECT_EQ(hex_of(signature).substr(0, 32), "92a009a9f0d4cab8720e820b5f642540");
  EXPECT_TRUE(verify(key.point(), "r", signature));
  EXPECT_FALSE(verify(key.point(), "s", signature));
  EXPECT_FALSE(verify(SigningKey(Key::random()).point(), "r", signature));
}

// With R the identity and S = 0, a key of order n verifies one message in n.
TEST(Curve, NobodyCanSignForAPointOfSmallOrder) {
  const Signature blank{1};
  const std::string ones(60, 'f');
  for (const std::string& hex : std::vector<std::string>{
           "01" + std::string(62, '0'), std::string(64, '0'), "ec" + ones + "7f",
           "ed" + ones + "7f", "ee" + ones + "7f",
           "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05",
           "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a"}) {
    auto point = load<Point>(from_hex(hex).value().data());
    for (char message = 0; message < 64; ++message) {
      point.back() ^= 0x80U;
      EXPECT_FALSE(verify(point, {&message, 1}, blank)) << hex;
    }
  }
}

TEST(Base64, ReadsBothAlphabetsAndNothingElse) {
  for (const std::string bytes : {"", "f", "fo", "foo", "\xfb\xff\xfe?"}) {
    EXPECT_EQ(from_base64(to_base64(bytes)), bytes);
  }
  EXPECT_EQ(to_base64("\xfb\xff"), "+/8=");
  EXPECT_EQ(from_base64("-_8"), "\xfb\xff");
  for (const char* text : {"Z", "====", "Zg=a", "Zh==", " Zg==", "Zg\n=", "Zm9v!!!!"}) {
    EXPECT_EQ(from_base64(text), std::nullopt) << text;
  }
}

TEST(RandomStream, IsAesOfACounterAndShufflesEvenly) {
  std::vector<Block> blocks(200);
  for (std::size_t at = 0; at < blocks.size(); ++at) store(blocks[at].data(), at);
  Aes256(counting_key()).encrypt(blocks);
  std::string bytes(blocks.size() * sizeof(Block), '\0');
  RandomStream random(counting_key());
  random.fill(bytes);
  EXPECT_EQ(bytes, std::string_view(reinterpret_cast<const char*>(blocks.data()), bytes.size()));

  std::map<std::string, int> orders;
  for (int round = 0; round < 6000; ++round) {
    std::string order = "abc";
    random.shuffle(std::span(order));
    ++orders[order];
  }
  EXPECT_EQ(orders.size(), 6U);
  for (const auto& [order, count] : orders) EXPECT_NEAR(count, 1000, 100) << order;
}

TEST(Curve, AWrappedKeyOpensForItsReaderAlone) {
  const AgreementKey reader(
      key_of("77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a"));  // RFC 7748
  EXPECT_EQ(hex_of(reader.point()),
            "8520f0098930a754748b7ddcb43ef75a0dbf3a0d26381af4eba4a98eaa9b4e6a");
  const WrappedKey wrapped = wrap(counting_key(), reader.point()).value();
  EXPECT_EQ(reader.unwrap(wrapped).value().expose_secret(), counting_key().expose_secret());
  EXPECT_FALSE(AgreementKey(Key::random()).unwrap(wrapped));
  EXPECT_FALSE(reader.unwrap(WrappedKey{}));
  EXPECT_FALSE(wrap(counting_key(), Point{}));
}

}  // namespace
}  // namespace cocoa::crypto
