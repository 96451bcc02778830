// Java through the same steps as PHP: whole trees, both schemes, and what leaves the owner.
#include <gtest/gtest.h>

#include "index/result.h"
#include "owner/scan.h"
#include "protocol/session.h"
#include "report/write.h"

namespace cocoa::testing {
namespace {

using Places = std::set<std::string>;

constexpr const char* kExample = COCOA_SOURCE_DIR "/examples/lost-property";

std::string servlet(const std::string& name, const std::string& body) {
  return "import javax.servlet.http.*;\nclass " + name +
         " extends HttpServlet { void doGet(HttpServletRequest in, HttpServletResponse out) {\n" +
         body + "\n} }\n";
}

const std::string& echo() {
  static const std::string code = servlet("Echo", "out.getWriter().print(in.getParameter(\"a\"));");
  return code;
}

report::Report scanned(const std::filesystem::path& source,
                       const owner::SourceOptions& options = {}) {
  return owner::find_in_plain(owner::load_project(source, options), tasks_named(), 1);
}

TEST(JavaTrees, TheExampleHasItsThreeFlaws) {
  const std::string folder = "src/main/java/lostproperty/";
  EXPECT_EQ(places_in(scanned(kExample)),
            (Places{"sqli " + folder + "Shelf.java:22", "xss " + folder + "Desk.java:25",
                    "path-traversal " + folder + "Desk.java:41"}));
}

TEST(JavaTrees, BuiltFoldersAreLeftOutBesideTheirBuildFile) {
  const Scratch folder;
  folder.write("shop/pom.xml", "<project/>");
  folder.write("shop/target/generated-sources/Echo.java", echo());
  folder.write("shop/src/main/java/target/Echo.java", echo());
  folder.write("till/build.gradle.kts", "");
  folder.write("till/build/Echo.java", echo());
  EXPECT_EQ(places_in(scanned(folder.path())), Places{"xss shop/src/main/java/target/Echo.java:3"});
}

TEST(JavaTrees, EachModuleUsesItsOwnClassOfAName) {
  const Scratch folder;
  const std::string page =
      servlet("Page", "out.getWriter().print(Text.of(in.getParameter(\"a\")));");
  folder.write("one/Page.java", page);
  folder.write("one/Text.java", "class Text { static String of(String a) { return a; } }");
  folder.write("two/Page.java", page);
  folder.write("two/Text.java", "class Text { static String of(String a) { return \"\"; } }");
  EXPECT_EQ(places_in(scanned(folder.path())), Places{"xss one/Page.java:3"});
}

TEST(JavaTrees, BothLanguagesAndLegacyEncodingsAreRead) {
  const Scratch folder;
  folder.write("page.php", "<?php echo $_GET['a'];");
  folder.write(
      "Latin.java",
      servlet("Latin",
              "String caf\xe9 = in.getParameter(\"\xe9\"); out.getWriter().print(caf\xe9);"));
  const report::Report report = scanned(folder.path());
  EXPECT_EQ(places_in(report), (Places{"xss page.php:1", "xss Latin.java:3"}));
  EXPECT_TRUE(report.omissions.empty());
}

TEST(JavaTrees, RulesNameMethodsWhateverTheirOverloadOrImport) {
  const Scratch folder;
  folder.write("Audit.java",
               "package com.shop;\nclass Audit { void write(String a) {} void write(int a) {} }");
  folder.write("Page.java", "import com.shop.*; import com.vendor.*; import com.other.*;" +
                                servlet("Page",
                                        "new Audit().write(in.getParameter(\"a\"));\n"
                                        "new Journal().note(in.getParameter(\"a\"));"));
  const std::vector<rules::RulesFile> files{
      {"rules.yaml",
       "tasks: [{id: audit, sinks: [{method: 'com.shop.Audit::write com.other.Journal::note', "
       "argument: 1}]}]"}};
  const report::Report report = owner::find_in_plain(owner::load_project(folder.path(), {}),
                                                     rules::load_tasks({{"audit"}}, files), 1);
  EXPECT_EQ(places_in(report), (Places{"audit Page.java:3", "audit Page.java:4"}));
}

TEST(JavaProtocol, EncryptionAndThreadsChangeNoResult) {
  for (const index::Scheme scheme : kSchemes) {
    const char* cases = COCOA_SOURCE_DIR "/tests/cases/java";
    const report::Report plain = scanned(cases, {.scheme = scheme, .jobs = 1});
    const report::Report encrypted =
        owner::scan(owner::load_project(cases, {.scheme = scheme, .jobs = 4}), owner_key(),
                    tasks_named(), {.jobs = 4});
    const report::Style json{report::Format::Json};
    EXPECT_EQ(report::render(plain, json), report::render(encrypted, json));
    EXPECT_GE(plain.findings.size(), 20U);
  }
}

TEST(JavaProtocol, NoFileHoldsANameFromTheSourceOrTheRules) {
  for (const index::Scheme scheme : kSchemes) {
    const Session session(
        owner::encrypt(owner::load_project(kExample, {scheme}), owner_key(), {.with_source = true}),
        tasks_named());
    EXPECT_FALSE(session.reveal().findings.empty());
    const std::string files = std::string(session.owned.index().bytes()) +
                              owner::sign_grant(session.owned, session.grant) +
                              index::write_result(session.result);
    for (const char* name :
         {"lostproperty", "Shelf.java", "foundAt", "station", "SELECT ", "/srv/lost",
          "JdbcTemplate", "springframework", "java.nio", "cocoa.respond", "request-parameter"}) {
      EXPECT_EQ(files.find(name), std::string::npos) << name;
    }
  }
}

TEST(JavaProtocol, OreFollowsFlowsInsideAMethod) {
  const Scratch folder;
  folder.write(
      "Page.java",
      servlet("Page",
              "String a = in.getParameter(\"a\"); java.io.PrintWriter w = out.getWriter();\n"
              "w.print(a);\n"
              "w.print(org.owasp.encoder.Encode.forHtml(a));\n"
              "System.out.print(a);\n"
              "StringBuilder sql = new StringBuilder(); sql.append(a);\n"
              "java.sql.Statement s = open(); s.executeQuery(sql.toString());\n"
              "s.executeQuery(\"SELECT \" + Integer.parseInt(a));"));
  EXPECT_EQ(places_in(scanned(folder.path(), {.scheme = index::Scheme::Ore})),
            (Places{"xss Page.java:4", "sqli Page.java:8"}));
}

}  // namespace
}  // namespace cocoa::testing
