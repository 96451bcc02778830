#include "index/table.h"

#include <numeric>
#include <random>
#include <set>

#include <gtest/gtest.h>

#include "base/codec.h"
#include "base/text.h"
#include "index/gate.h"
#include "index/list_cipher.h"

namespace cocoa::index {
namespace {

constexpr std::size_t kTestEntrySize = 12;

/// Each entry is its label, then the label's low half again.
std::string entries_with(const std::vector<Label>& labels) {
  Encoder out;
  for (const Label label : labels) {
    out.fixed(label);
    out.fixed(static_cast<std::uint32_t>(label));
  }
  return out.take();
}

std::optional<std::string> sorted(const std::string& entries, std::size_t size, unsigned jobs = 1) {
  std::string result(entries.size(), '\0');
  if (!sort_by_label({entries, size}, result.data(), jobs)) return std::nullopt;
  return result;
}

void expect_finds_exactly(const std::vector<Label>& labels, unsigned jobs) {
  const std::set<Label> expected(labels.begin(), labels.end());
  const std::string entries = sorted(entries_with(labels), kTestEntrySize, jobs).value();
  ASSERT_EQ(entries, entries_with({expected.begin(), expected.end()}));
  const Table table(entries, kTestEntrySize);
  for (const Label label : labels) {
    ASSERT_EQ(table.label(table.find(label).value()), label);
    ASSERT_EQ(table.find(label + 1).has_value(), expected.contains(label + 1));
  }
  EXPECT_EQ(table.find(0).has_value(), expected.contains(0));
}

TEST(Table, SortsAndFindsRandomLabels) {
  std::mt19937_64 random(1);
  for (const std::size_t count : {0, 1, 2, 3, 255, 1000, 70000}) {
    std::vector<Label> labels(count);
    for (Label& label : labels) label = random();
    expect_finds_exactly(labels, 3);
  }
}

TEST(Table, FindsLabelsThatAreFarFromUniform) {
  std::vector<Label> labels{0, ~Label{0}};
  for (Label label = 3; label < 3000; label += 3) labels.push_back(label);
  for (unsigned bit = 12; bit < 64; ++bit) labels.push_back(Label{1} << bit);
  expect_finds_exactly(labels, 1);
}

TEST(Table, NoticesASharedLabel) {
  EXPECT_EQ(sorted(entries_with({7, 1UL << 63U, 9, 3, 7}), kTestEntrySize), std::nullopt);
}

TEST(ListCipher, ASecretOpensItsOwnListsInOrder) {
  const flow::Handle secret{1};
  for (const std::uint8_t length : {0, 1, 4, 5, 200}) {
    std::vector<Payload> payloads;
    for (std::uint8_t at = 0; at < length; ++at) payloads.push_back({at, 42});
    std::string entries(length * kFlowEntrySize, '\0');
    ListCipher cipher;
    cipher.use(secret);
    cipher.encrypt(ListKind::Edges, payloads, entries.data());
    entries = sorted(entries, kFlowEntrySize).value();

    const Table table(entries, kFlowEntrySize);
    const auto read = cipher.decrypt(ListKind::Edges, table);
    EXPECT_EQ(std::vector(read.begin(), read.end()), payloads);
    EXPECT_TRUE(cipher.decrypt(ListKind::Inputs, table).empty());
    cipher.use({2});
    EXPECT_TRUE(cipher.decrypt(ListKind::Edges, table).empty());
  }
}

// The example in docs/formats/index.md, which was worked out with `openssl enc`.
TEST(ListCipher, MakesTheDocumentedEntry) {
  ListCipher cipher;
  cipher.use({});
  EXPECT_EQ(cipher.tag(), 0x3b2c8aefd44be966U);
  std::string entries(2 * kFlowEntrySize, '\0');
  cipher.encrypt(ListKind::Edges, std::vector<Payload>(2), entries.data());
  EXPECT_EQ(to_hex(entries.substr(kFlowEntrySize)),
            "4fb2f179823a458d92573cd75d70959ea216760414bd8924f5b09ecc30af2932");
}

// The example of the gate on that page.
TEST(GateCipher, MakesTheDocumentedMask) {
  GateRecord record;
  std::iota(record.key.begin(), record.key.end(), 0);
  Payload payload{};
  GateCipher().toggle({&record, 1}, {&payload, 1});
  EXPECT_EQ(to_hex(view_of(payload)), "7acb0ddab8d3ea7b979e4c6d1aebac8dae40276345c1f291");
}

}  // namespace
}  // namespace cocoa::index
