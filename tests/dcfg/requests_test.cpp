// Which code can run during one request, and so see the same globals.
#include "dcfg/state/requests.h"

#include <gtest/gtest.h>

namespace cocoa::dcfg {
namespace {

enum : std::uint8_t {
  kFront = kUncalled + 1,
  kInstaller,
  kShow,
  kSetUp,
  kLog,
  kHook,
  kUnused,
  kParties
};

bool meet(const std::vector<std::pair<Party, Party>>& calls, Party a, Party b) {
  const Requests requests(kParties, std::vector<Party>{kFront, kInstaller}, calls);
  EXPECT_EQ(requests.meet(requests.of(a), requests.of(b)),
            requests.meet(requests.of(b), requests.of(a)));
  return requests.meet(requests.of(a), requests.of(b));
}

TEST(Requests, CodeMeetsOnlyIfOnePageRunsBoth) {
  const std::vector<std::pair<Party, Party>> calls{
      {kShow, kLog}, {kFront, kShow}, {kSetUp, kLog}, {kInstaller, kSetUp}};
  EXPECT_TRUE(meet(calls, kShow, kFront));
  EXPECT_TRUE(meet(calls, kShow, kLog));
  EXPECT_TRUE(meet(calls, kSetUp, kLog));
  EXPECT_FALSE(meet(calls, kShow, kSetUp));
  EXPECT_FALSE(meet(calls, kFront, kInstaller));
}

TEST(Requests, CallbacksAndUncalledCodeMeetEverything) {
  const std::vector<std::pair<Party, Party>> calls{
      {kFront, kShow}, {kInstaller, kHook}, {kCallbacks, kHook}, {kUncalled, kUnused}};
  EXPECT_TRUE(meet(calls, kShow, kHook));
  EXPECT_TRUE(meet(calls, kShow, kUnused));
}

TEST(Requests, CallsCountInAnyOrder) {
  const std::vector<std::pair<Party, Party>> calls{
      {kFront, kShow}, {kShow, kLog}, {kLog, kSetUp}, {kSetUp, kShow}, {kInstaller, kHook}};
  EXPECT_TRUE(meet(calls, kFront, kSetUp));
  EXPECT_FALSE(meet(calls, kHook, kSetUp));
}

}  // namespace
}  // namespace cocoa::dcfg
