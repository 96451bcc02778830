// The tasks that are not injection. A line of on-request/ that one must report ends in its id.
#include <gtest/gtest.h>

#include <fstream>

#include "owner/scan.h"
#include "protocol/session.h"

namespace cocoa::testing {
namespace {

const std::vector<rules::Task>& on_request() {
  return tasks_named({"integer-overflow", "weak-hash", "weak-cipher", "weak-random",
                      "insecure-cookie", "trust-boundary", "file-upload", "xxe"});
}

TEST(OnRequest, FlawsAreReportedAndTheirTwinsAreNot) {
  constexpr std::string_view kMark = "// flaw: ";
  const std::filesystem::path folder = COCOA_SOURCE_DIR "/tests/java/on-request";
  std::set<std::string> expected;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    std::ifstream file(entry.path());
    int number = 1;
    for (std::string line; std::getline(file, line); ++number) {
      const std::size_t mark = line.find(kMark);
      if (mark == std::string::npos) continue;
      expected.insert(line.substr(mark + kMark.size()) + ' ' + entry.path().filename().string() +
                      ':' + std::to_string(number));
    }
  }
  const owner::Project project = owner::load_project(folder, {});
  EXPECT_EQ(places_in(owner::find_in_plain(project, on_request(), 1)), expected);
  EXPECT_EQ(places_in(Session(owner::encrypt(project, owner_key()), on_request()).reveal()),
            expected);
}

// The added code takes the same input, and its numbers even reach the injection tasks' sinks.
TEST(OnRequest, AnInjectionGrantOpensNothingOfWhatTheyNeed) {
  const auto opened = [](const std::string& added, const std::vector<rules::Task>& tasks) {
    const Scratch folder;
    folder.write("Till.java", R"(import java.security.*; import javax.servlet.http.*;
      class Till extends HttpServlet {
        void doGet(HttpServletRequest in, HttpServletResponse out) {
          String item = in.getParameter("item");
          out.getWriter().print(item);
          int count = 1;)" + added +
                                  R"(
          out.getWriter().print("Items: " + count);
        }
      })");
    return Session(owner::encrypt(owner::load_project(folder.path(), {}), owner_key()), tasks)
        .expose()
        .opened;
  };
  for (const std::string added :
       {"count = Integer.parseInt(item); int cents = count * 250;",
        "count = Integer.parseInt(item); short few = (short) count;",
        "MessageDigest.getInstance(\"MD5\");", "javax.crypto.Cipher.getInstance(\"DES\");",
        "count = new java.util.Random().nextInt();", "out.addCookie(new Cookie(\"a\", \"b\"));",
        "in.getSession().setAttribute(\"item\", item);"}) {
    EXPECT_EQ(opened(added, tasks_named()), opened("", tasks_named())) << added;
    EXPECT_GT(opened(added, on_request()), opened("", on_request())) << added;
  }
}

}  // namespace
}  // namespace cocoa::testing
