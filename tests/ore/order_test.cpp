#include <gtest/gtest.h>

#include <random>
#include <vector>

#include "ore/order_key.h"

namespace cocoa::ore {
namespace {

void expect_order_of_all_pairs(const std::vector<std::int32_t>& numbers) {
  const crypto::Key secret = crypto::Key::random();
  OrderKey key(secret);
  OrderKey same_key(secret);
  std::vector<OrderedNumber> lefts;
  std::vector<OrderedNumber> rights;
  for (const std::int32_t number : numbers) {
    lefts.push_back(key.encrypt(number));
    rights.push_back(same_key.encrypt(number));
  }
  Oracle oracle;
  for (std::size_t a = 0; a < numbers.size(); ++a) {
    for (std::size_t b = 0; b < numbers.size(); ++b) {
      ASSERT_TRUE(compare(lefts[a].left, rights[b].right, oracle) == (numbers[a] <=> numbers[b]))
          << numbers[a] << " and " << numbers[b];
    }
  }
}

TEST(Order, AgreesWithIntegersAtTheBoundaries) {
  std::vector<std::int32_t> numbers = {INT32_MIN, INT32_MIN + 1, -1,       0,
                                       1,         INT32_MAX - 1, INT32_MAX};
  for (const std::int32_t edge : {1 << 7, 1 << 8, 1 << 16, 1 << 24}) {
    numbers.insert(numbers.end(), {edge - 1, edge, edge + 1, 1 - edge, -edge, -edge - 1});
  }
  expect_order_of_all_pairs(numbers);
}

TEST(Order, AgreesWithIntegersOnRandomValues) {
  std::mt19937 random(1);
  std::vector<std::int32_t> numbers;
  while (numbers.size() < 300) {
    // Each comes with neighbours that share one, two and three of its blocks.
    const auto base = static_cast<std::uint32_t>(random());
    for (const std::uint32_t mask : {0U, 0xFFU, 0xFFFFU, 0xFFFFFFU}) {
      numbers.push_back(static_cast<std::int32_t>(base ^ (random() & mask)));
    }
  }
  expect_order_of_all_pairs(numbers);
}

TEST(Order, RightHalvesAreFreshAndShowNothing) {
  OrderKey key(crypto::Key::random());
  EXPECT_NE(key.encrypt(7).right.trits, key.encrypt(7).right.trits);

  // Unmasked, the table of the least number would hold no "less" at all.
  std::array<unsigned, 3> counts{};
  for (int round = 0; round < 100; ++round) {
    for (const std::uint8_t five : key.encrypt(INT32_MIN).right.trits) ++counts[five % 3];
  }
  for (const unsigned count : counts) EXPECT_NEAR(count, 20'500 / 3.0, 600);
}

TEST(Order, LeftHalvesShareOnlyTheBlocksBeforeTheFirstDifference) {
  OrderKey key(crypto::Key::random());
  const LeftCiphertext a = key.encrypt(0x01020304).left;
  const LeftCiphertext b = key.encrypt(0x01020404).left;
  for (std::size_t block = 0; block < kBlocks; ++block)
    EXPECT_EQ(a.keys[block] == b.keys[block], block < 2);
  EXPECT_NE(OrderKey(crypto::Key::random()).encrypt(0x01020304).left.keys[0], a.keys[0]);
}

TEST(Order, SlotsAreAPermutationThatHidesTheOrder) {
  OrderKey key(crypto::Key::random());
  std::vector<std::uint8_t> slots;
  slots.reserve(kSlots);
  for (std::int32_t number = 0; number < 256; ++number)
    slots.push_back(key.encrypt(number).left.slots[3]);
  EXPECT_FALSE(std::is_sorted(slots.begin(), slots.end()));
  std::sort(slots.begin(), slots.end());
  EXPECT_EQ(std::adjacent_find(slots.begin(), slots.end()), slots.end());
}

}  // namespace
}  // namespace cocoa::ore
