// The checks that need neither a database nor a socket.
#include <gtest/gtest.h>

#include "service/api/throttle.h"
#include "service/client/policy.h"
#include "service/client/transport.h"
#include "service/http/address.h"
#include "support/failure.h"

namespace cocoa::service {
namespace {

using namespace std::chrono_literals;
using client::Policy;

TEST(Throttle, AllowsABurstAndThenAnEvenRate) {
  Throttle throttle(3, 60s);
  const Throttle::Clock::time_point start;
  for (int call = 0; call < 3; ++call) EXPECT_EQ(throttle.admit("ann", start), 0s);
  EXPECT_EQ(throttle.admit("ann", start), 20s);
  EXPECT_EQ(throttle.admit("bob", start), 0s);
  EXPECT_EQ(throttle.admit("ann", start + 15s), 5s);
  EXPECT_EQ(throttle.admit("ann", start + 20s), 0s);
  // A long pause saves up one burst, and no more.
  for (int call = 0; call < 3; ++call) EXPECT_EQ(throttle.admit("ann", start + 1h), 0s);
  EXPECT_EQ(throttle.admit("ann", start + 1h), 20s);
}

TEST(Address, KnowsLoopback) {
  for (const char* inside : {"127.0.0.1:1", "127.8.9.10:0", "[::1]:65535"}) {
    EXPECT_TRUE(http::Address(inside).is_loopback()) << inside;
  }
  for (const char* beyond : {"0.0.0.0:1", "[::]:1", "192.0.2.127:1", "[2001:db8::1]:1"}) {
    EXPECT_FALSE(http::Address(beyond).is_loopback()) << beyond;
  }
  for (const char* wrong : {"", "80", ":80", "127.0.0.1:", "127.0.0.1:65536", "127.0.0.1:8x"}) {
    EXPECT_FAILS(Usage, http::Address(wrong)) << wrong;
  }
}

TEST(ServerUrl, PlainHttpIsForLoopbackUnlessAllowed) {
  for (const char* url :
       {"http://127.0.0.1:1", "http://localhost", "http://[::1]:1/x", "https://a.invalid"}) {
    EXPECT_NO_THROW(client::check_privacy({client::normal_url(url)})) << url;
  }
  for (const char* url : {"http://a.invalid", "HTTP://127.0.0.1.invalid",
                          "http://localhost.invalid", "http://192.0.2.1/127.0.0.1"}) {
    client::Profile profile{client::normal_url(url)};
    EXPECT_FAILS(Refused, client::check_privacy(profile)) << url;
    profile.allows_plain_http = true;
    EXPECT_NO_THROW(client::check_privacy(profile));
  }
}

TEST(ServerUrl, HasOneSpelling) {
  EXPECT_EQ(client::normal_url("HTTPS://a.invalid:8470/cocoa//"), "https://a.invalid:8470/cocoa");
  for (const char* url : {"a.invalid:8470", "file:///tmp", "http://127.0.0.1@a.invalid",
                          "https://a.invalid/?q", "https://a.invalid/#f", ""}) {
    EXPECT_FAILS(Usage, client::normal_url(url)) << url;
  }
}

TEST(Policy, AllowsOnlyWhatItLists) {
  const Policy policy =
      Policy::parse("p", "version: 1\ntasks: [xss, sqli]\nmax-opened-percent: 25");
  EXPECT_FALSE(policy.objection({{"sqli"}, {"remote"}, false}));
  EXPECT_TRUE(policy.objection({{"sqli"}, {"remote"}, true}));
  EXPECT_TRUE(policy.objection({{"sqli", "cmdi"}, {"remote"}, false}));
  EXPECT_TRUE(policy.objection({{}, {"remote"}, false}));
  EXPECT_TRUE(policy.objection({{"sqli"}, {"all"}, false}));
  EXPECT_FALSE(policy.objection(scheme::Exposure{.entries = 400, .opened = 100}));
  EXPECT_TRUE(policy.objection(scheme::Exposure{.entries = 400, .opened = 101}));
  EXPECT_FALSE(
      Policy::parse("p", "tasks: xss\nsources: all").objection({{"xss"}, {"file"}, false}));
}

TEST(Policy, PaddingDoesNotLoosenTheLimit) {
  const Policy policy = Policy::parse("p", "tasks: xss\nmax-opened-percent: 12.5");
  EXPECT_FALSE(
      policy.objection(scheme::Exposure{.entries = 800, .opened = 50, .real_entries = 400}));
  EXPECT_TRUE(
      policy.objection(scheme::Exposure{.entries = 800, .opened = 51, .real_entries = 400}));
  for (const char* wrong : {"", "%", "-1", "101", "nan", "5 or so"}) {
    EXPECT_FALSE(client::read_percent(wrong)) << wrong;
  }
}

TEST(Policy, AMistakeNamesItsLine) {
  for (const char* text : {"tasks:\n  - audit-log", "tasks: [xss]\nrules: true", "#\ntasks: []",
                           "tasks: [xss]\nsources: [moon]", "tasks: [xss]\nversion: 2"}) {
    const std::string message = testing::message_of([&] { return Policy::parse("p.yaml", text); });
    EXPECT_TRUE(message.starts_with("p.yaml:2:")) << text << ": " << message;
  }
  EXPECT_FAILS(Rules, Policy::parse("p.yaml", ""));
}

}  // namespace
}  // namespace cocoa::service
