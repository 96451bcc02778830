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
  kEdit,
  kList,
  kParties
};

using Calls = std::vector<std::pair<Party, Party>>;

bool sees(const Calls& calls, Party reader, Party writer, Cell cell = Cell::Spilled) {
  const Requests requests(kParties, std::vector<Party>{kFront, kInstaller},
                          std::vector<Party>{kEdit, kList}, calls);
  return requests.sees(requests.of(reader), requests.of(writer), cell);
}

bool meet(const Calls& calls, Party a, Party b) {
  EXPECT_EQ(sees(calls, a, b), sees(calls, b, a));
  return sees(calls, a, b);
}

TEST(Requests, CodeMeetsOnlyIfOnePageRunsBoth) {
  const Calls calls{{kShow, kLog}, {kFront, kShow}, {kSetUp, kLog}, {kInstaller, kSetUp}};
  EXPECT_TRUE(meet(calls, kShow, kFront));
  EXPECT_TRUE(meet(calls, kShow, kLog));
  EXPECT_TRUE(meet(calls, kSetUp, kLog));
  EXPECT_FALSE(meet(calls, kShow, kSetUp));
  EXPECT_FALSE(meet(calls, kFront, kInstaller));
}

TEST(Requests, CallbacksAndUncalledCodeMeetEverything) {
  const Calls calls{
      {kFront, kShow}, {kInstaller, kHook}, {kCallbacks, kHook}, {kUncalled, kUnused}};
  EXPECT_TRUE(meet(calls, kShow, kHook));
  EXPECT_TRUE(meet(calls, kShow, kUnused));
}

TEST(Requests, AHandlerSeesThePagesButNoOtherHandler) {
  const Calls calls{{kEdit, kSetUp}, {kList, kShow}, {kUncalled, kUnused}};
  EXPECT_TRUE(sees(calls, kShow, kFront));
  EXPECT_FALSE(sees(calls, kFront, kShow));
  EXPECT_FALSE(meet(calls, kShow, kSetUp));
  EXPECT_TRUE(sees(calls, kUnused, kSetUp, Cell::Published));
  EXPECT_FALSE(sees(calls, kShow, kUnused, Cell::Published));
}

TEST(Requests, CallsCountInAnyOrder) {
  const Calls calls{
      {kFront, kShow}, {kShow, kLog}, {kLog, kSetUp}, {kSetUp, kShow}, {kInstaller, kHook}};
  EXPECT_TRUE(meet(calls, kFront, kSetUp));
  EXPECT_FALSE(meet(calls, kHook, kSetUp));
}

}  // namespace
}  // namespace cocoa::dcfg
