// Test vectors for every kind of file. Most must fail, each with a named kind of error.
#include <functional>

#include <gtest/gtest.h>

#include "index/envelope.h"
#include "index/flow_messages.h"
#include "index/grant.h"
#include "index/index.h"
#include "index/result.h"
#include "keys/identity.h"
#include "support/failure.h"
#include "support/scratch.h"
#include "support/tamper.h"

namespace cocoa::testing {
namespace {

using index::Index;
using keys::Identity;

constexpr std::size_t kBody = index::kEnvelopeHeadSize;

const Identity& the_owner() {
  static const Identity identity = Identity::generate();
  return identity;
}

const Identity& the_analyser() {
  static const Identity identity = Identity::generate();
  return identity;
}

Index small_index(const crypto::Key& tag_key) {
  const auto entries = crypto::random<ByteArray<96>>();
  return Index::assemble({.entries = {view_of(entries), 32}, .catalogue = "sealed"}, tag_key, 1)
      .value();
}

std::string small_grant(std::optional<index::PublicKey> analyser = std::nullopt) {
  return index::write_grant({{1}, the_owner().public_key(), analyser, {{"xss", "keys"}}, "note"},
                            the_owner().signing_key());
}

index::Grant read_as_analyser(const std::string& file) {
  return index::read_grant(index::unseal_grant(file, "f", the_analyser().agreement_key()), "f");
}

struct Sample {
  std::string kind;
  std::string file;
  std::function<void(const std::string&)> read;
};

std::vector<Sample> samples() {
  return {{"key", std::string(the_owner().serialise().expose_secret()),
           [](const std::string& file) { Identity::parse(file, "f"); }},
          {"index", std::string(small_index(crypto::Key::random()).bytes()),
           [](const std::string& file) { Index::parse(file, "f"); }},
          {"grant", small_grant(), read_as_analyser},
          {"grant", small_grant(the_analyser().public_key()), read_as_analyser},
          {"result", index::write_result({{1}, {{"xss", {2, "evidence"}}}, "note"}),
           [](const std::string& file) { index::read_result(file, "f"); }}};
}

TEST(Formats, EveryFlippedBitIsFound) {
  for (const Sample& sample : samples()) {
    sample.read(sample.file);
    for (std::size_t at = 0; at < sample.file.size(); ++at) {
      for (unsigned bit = 0; bit < 8; ++bit) {
        const bool is_newer =
            index::version_of(flipped(sample.file, at, bit)) > index::version_of(sample.file);
        const ErrorKind expected = at < 8     ? ErrorKind::WrongKind
                                   : is_newer ? ErrorKind::NewerVersion
                                              : ErrorKind::Damaged;
        ASSERT_EQ(failure_of([&] { sample.read(flipped(sample.file, at, bit)); }), expected)
            << sample.kind << " byte " << at;
      }
    }
  }
}

TEST(Formats, EveryCutAndAdditionIsFound) {
  for (const Sample& sample : samples()) {
    for (std::size_t size = 0; size < sample.file.size(); ++size) {
      EXPECT_FAILS(Damaged, sample.read(sample.file.substr(0, size))) << sample.kind << size;
    }
    EXPECT_FAILS(Damaged, sample.read(sample.file + '\n'));
    if (sample.kind == "index") continue;  // Its source takes up whatever is left.
    EXPECT_TRUE(failure_of([&] { sample.read(mended(sample.file + '\n')); })) << sample.kind;
  }
}

TEST(Formats, NoKindPassesForAnother) {
  for (const Sample& reader : samples()) {
    for (const Sample& other : samples()) {
      if (other.kind == reader.kind) continue;
      EXPECT_FAILS(WrongKind, reader.read(other.file));
      EXPECT_NE(message_of([&] { reader.read(other.file); }).find(other.kind), std::string::npos);
    }
    EXPECT_FAILS(WrongKind, reader.read(the_owner().public_key().to_text()));
    EXPECT_FAILS(WrongKind, reader.read("<?php echo 1;"));
  }
}

TEST(IndexFile, IsNamedByItsSha256) {
  const Index made = small_index(crypto::Key::random());
  const Index read = Index::parse(std::string(made.bytes()), "f");
  EXPECT_EQ(made.digest(), crypto::sha256(made.bytes()));
  EXPECT_EQ(read.digest(), made.digest());
  EXPECT_EQ(read.table().size(), 3U);
  EXPECT_EQ(read.contents().catalogue, "sealed");
}

TEST(IndexFile, ItsOwnerFindsAnyChangeBehindAMendedChecksum) {
  const auto key = crypto::Key::random();
  const std::string file(small_index(key).bytes());
  EXPECT_TRUE(Index::parse(file, "f").is_authentic(key));
  EXPECT_FALSE(Index::parse(file, "f").is_authentic(crypto::Key::random()));
  constexpr std::size_t kSalt = 32;
  for (std::size_t at = kSalt; at < file.size() - index::kChecksumSize; ++at) {
    EXPECT_FALSE(Index::parse(mended(flipped(file, at)), "f").is_authentic(key)) << at;
  }
  EXPECT_FAILS(NewerVersion, Index::parse(mended(flipped(file, kBody, 3)), "f"));
  for (std::size_t at = kBody + 2; at < kSalt; ++at) {
    EXPECT_FAILS(Damaged, Index::parse(mended(flipped(file, at, 7)), "f")) << at;
  }
}

TEST(GrantFile, NoFieldCanChangeUnderItsSignatureOrSeal) {
  for (const std::string& file : {small_grant(), small_grant(the_analyser().public_key())}) {
    EXPECT_EQ(read_as_analyser(file).signer, the_owner().public_key());
    for (std::size_t at = kBody; at < file.size() - index::kChecksumSize; ++at) {
      EXPECT_TRUE(failure_of([&] { return read_as_analyser(mended(flipped(file, at))); })) << at;
    }
  }
  EXPECT_FAILS(Forged, read_as_analyser(mended(flipped(small_grant(), kBody + 1))));
}

TEST(GrantFile, SealedItShowsNothingAndOpensForItsAnalyser) {
  const std::string file = small_grant(the_analyser().public_key());
  EXPECT_TRUE(index::is_sealed_grant(file, "f"));
  EXPECT_EQ(file.find(view_of(the_owner().public_key().signing)), std::string::npos);
  EXPECT_EQ(file.find("\x04keys"), std::string::npos);
  EXPECT_EQ(read_as_analyser(file).tasks.at(0).query, "keys");
  EXPECT_EQ(read_as_analyser(file).analyser, the_analyser().public_key());

  constexpr auto kEither = index::GrantReader::AnalyserOrSigner;
  EXPECT_FAILS(WrongKey, index::read_grant(file, "f"));
  EXPECT_FAILS(WrongKey, index::unseal_grant(file, "f", the_owner().agreement_key()));
  EXPECT_FAILS(WrongKey,
               index::unseal_grant(file, "f", Identity::generate().agreement_key(), kEither));
  EXPECT_FALSE(index::is_sealed_grant(
      index::unseal_grant(file, "f", the_owner().agreement_key(), kEither), "f"));
  EXPECT_FAILS(Forged, small_grant(index::PublicKey{}));
}

TEST(KeyFile, APassphraseProtectsIt) {
  const crypto::SecretText passphrase("open sesame");
  const std::string file(the_owner().serialise(&passphrase, 4).expose_secret());
  const auto typing = [](const char* text) { return [text] { return crypto::SecretText(text); }; };
  EXPECT_EQ(Identity::parse(file, "f", typing("open sesame")).public_key(),
            the_owner().public_key());
  EXPECT_FAILS(WrongKey, Identity::parse(file, "f", typing("open barley")));
  EXPECT_FAILS(WrongKey, Identity::parse(file, "f"));
  EXPECT_FAILS(Limit, Identity::parse(mended(flipped(file, kBody, 6)), "f", typing("open sesame")));
  const std::string bare(the_owner().serialise().expose_secret());
  EXPECT_EQ(file.find(bare.substr(kBody + 1, 8)), std::string::npos);
}

TEST(KeyFile, NeitherHalfIsOverwritten) {
  const Scratch folder;
  the_owner().save(folder / "key");
  EXPECT_FAILS(Io, the_analyser().save(folder / "key"));
  EXPECT_EQ(Identity::open(folder / "key").public_key(),
            index::PublicKey::open(folder / "key.pub"));
  folder.write("other.pub", "mine");
  EXPECT_FAILS(Io, the_owner().save(folder / "other"));
  EXPECT_FALSE(std::filesystem::exists(folder / "other"));
}

TEST(PublicKeyText, SurvivesAnEditorButNoTypo) {
  const std::string text = the_owner().public_key().to_text();
  EXPECT_EQ(index::PublicKey::from_text("\xef\xbb\xbf " + text + "\r\n", "f"),
            the_owner().public_key());
  for (std::size_t at = 0; at < text.size(); ++at) {
    EXPECT_TRUE(failure_of([&] { return index::PublicKey::from_text(flipped(text, at), "f"); }));
    EXPECT_FAILS(Damaged, index::PublicKey::from_text(text.substr(0, at), "f"));
  }
  EXPECT_FAILS(NewerVersion, index::PublicKey::from_text("COCOAPUB2-anything", "f"));
}

TEST(FlowMessages, ComeBackWholeOrNotAtAll) {
  const std::vector<flow::Alarm> alarms{{{{1, 300, 2, {{0, false}, {~0U, true}}}}}};
  const std::string evidence = index::encode_alarms(alarms);
  EXPECT_EQ(index::decode_alarms(evidence, "f"), alarms);
  EXPECT_FAILS(Damaged, index::decode_alarms(evidence.substr(0, evidence.size() - 1), "f"));
  EXPECT_FAILS(Damaged,
               index::decode_alarms(index::encode_alarms(std::vector<flow::Alarm>(1)), "f"));

  flow::Query query{{{{1}, flow::Language::Sql}}, {{{2}, 5}}, {{{3}, 6}}, {{{4}, {5}}}};
  const std::string bytes = index::encode_query(query);
  EXPECT_EQ(index::encode_query(index::decode_query(bytes, "f")), bytes);
  query.sinks[0].language = static_cast<flow::Language>(flow::kLanguageCount);
  EXPECT_FAILS(Damaged, index::decode_query(index::encode_query(query), "f"));
}

}  // namespace
}  // namespace cocoa::testing
