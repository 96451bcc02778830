#include "source/tree.h"

#include <gtest/gtest.h>
#include <sys/fsuid.h>
#include <sys/stat.h>

#include "frontend/claims.h"
#include "php/language/language.h"
#include "support/failure.h"
#include "support/scratch.h"

namespace cocoa::source {
namespace {

namespace fs = std::filesystem;
using Paths = std::vector<std::string>;

Tree find_php(const fs::path& path, const Paths& excludes) {
  const std::array languages{&php::language()};
  return find_files(path, frontend::Claims(languages), excludes);
}

class Trees : public ::testing::Test {
 protected:
  void add(const Paths& paths) {
    for (const std::string& path : paths) folder_.write(path, "<?php 1;");
  }

  Paths found(const Paths& excludes = {}) {
    Paths paths;
    for (const File& file : find_php(folder_.path(), excludes).files) {
      paths.push_back(file.path + (file.is_dependency ? " (dependency)" : ""));
    }
    return paths;
  }

  Paths skipped(const Paths& excludes = {}) {
    Paths notes;
    for (const Skipped& each : find_php(folder_.path(), excludes).skipped) {
      notes.push_back(each.path + ' ' + each.reason);
      EXPECT_EQ(each.on_request, each.reason.starts_with("is excluded"));
    }
    return notes;
  }

  testing::Scratch folder_;
};

TEST_F(Trees, ExtensionsCountInAnyCase) {
  add({"a.PHP", "b.Phtml", "c.inc", "d.module", "e.php5", "f.txt", "g.php.bak", ".git/h.php"});
  folder_.write("debian/cocoa.install", "usr/bin");
  EXPECT_EQ(found(), (Paths{"a.PHP", "b.Phtml", "c.inc", "d.module", "e.php5"}));
  EXPECT_EQ(skipped(), Paths{});
}

TEST_F(Trees, ScriptsNeedNoExtension) {
  add({"plain"});
  folder_.write("artisan", "#!/usr/bin/env php8.2\n\n<?php 1;");
  folder_.write("configure", "#!/bin/sh\necho '<?php'");
  folder_.write("README", "Start with <?php");
  EXPECT_EQ(found(), (Paths{"artisan", "plain"}));
}

TEST_F(Trees, NamesMayHoldAnyBytes) {
  const Paths names = {"\n.php", " a b.php", "-r.php", "<b>\\'\".php", "x.php/y.php", "\xFF.php"};
  add(names);
  EXPECT_EQ(found(), names);
}

TEST_F(Trees, OneFileOfAnyNameMayBeNamed) {
  const Tree tree = find_php(folder_.write("sub/page.html", "<p><?= 1 ?>"), {});
  EXPECT_EQ(tree.root, folder_ / "sub");
  ASSERT_EQ(tree.files.size(), 1U);
  EXPECT_EQ(tree.files[0].path, "page.html");
}

TEST_F(Trees, IgnoreFilesNestAndOverruleEachOther) {
  add({"a.php", "cache/b.php", "lib/c.gen.php", "lib/d.gen.php", "e.gen.php", "tests/f.php"});
  folder_.write(".gitignore", "\xEF\xBB\xBF/cache/\r\n*.gen.php\r\n!cache/b.php\r\n");
  folder_.write("lib/.gitignore", "!/c.gen.php");
  folder_.write(".cocoaignore", "!e.gen.php\ntests");
  EXPECT_EQ(found(), (Paths{"a.php", "e.gen.php", "lib/c.gen.php"}));
  EXPECT_EQ(found({"./a.php", "!tests"}), (Paths{"e.gen.php", "lib/c.gen.php", "tests/f.php"}));
  EXPECT_EQ(
      skipped({"a.php"}),
      (Paths{"a.php is excluded by --exclude", "cache is excluded by .gitignore",
             "lib/d.gen.php is excluded by .gitignore", "tests is excluded by .cocoaignore"}));
}

TEST_F(Trees, VendorIsReadEvenIfGitIgnoresIt) {
  add({"vendor/p/a.php", "views/vendor/b.php"});
  folder_.write(".gitignore", "/vendor\n/vendor/*");
  folder_.write("vendor/p/.gitignore", "*");
  EXPECT_EQ(found(), (Paths{"vendor/p/a.php (dependency)", "views/vendor/b.php"}));
  EXPECT_EQ(found({"/vendor"}), Paths{"views/vendor/b.php"});
}

TEST_F(Trees, LinksInsideTheTreeGiveEachFileOnce) {
  add({"lib/a.php", "code.txt"});
  fs::create_symlink("lib/a.php", folder_ / "alias.php");
  fs::create_symlink("code.txt", folder_ / "only.php");
  fs::create_directory_symlink("..", folder_ / "lib/up");
  EXPECT_EQ(found(), (Paths{"lib/a.php", "only.php"}));
  EXPECT_EQ(skipped(), Paths{});
}

TEST_F(Trees, LinksThatLeadNowhereOrOutsideAreReported) {
  const testing::Scratch outside;
  fs::create_symlink(outside.write("secret.php", "<?php 1;"), folder_ / "out.php");
  fs::create_directory_symlink(outside.path(), folder_ / "plugins");
  fs::create_symlink("absent", folder_ / "dangling.php");
  fs::create_symlink("absent", folder_ / "dangling.css");
  fs::create_symlink("loop.php", folder_ / "loop.php");
  EXPECT_EQ(found(), Paths{});
  EXPECT_EQ(skipped(), (Paths{"dangling.php is a link to nothing", "loop.php is a link that loops",
                              "out.php is a link that leads out of the tree",
                              "plugins is a link that leads out of the tree"}));
}

TEST_F(Trees, PipesAreNeverWaitedFor) {
  for (const char* name : {"pipe.php", "script", ".gitignore"})
    ASSERT_EQ(mkfifo((folder_ / name).c_str(), 0600), 0);
  EXPECT_EQ(skipped(), Paths{"pipe.php is not a regular file"});
  EXPECT_FAILS(Io, read_file(folder_ / "pipe.php"));
  EXPECT_FAILS(Io, find_php(folder_ / "pipe.php", {}));
}

TEST_F(Trees, WhatCannotBeReadIsReported) {
  add({"closed/a.php", "b.php", "c.module"});
  fs::permissions(folder_.path(), fs::perms::all);
  for (const char* name : {"closed", "b.php", "c.module"})
    fs::permissions(folder_ / name, fs::perms::none);

  // Permissions do not bind root, so this thread reads files as nobody for a moment.
  const auto self = static_cast<uid_t>(setfsuid(65534));
  const Paths notes = skipped();
  const std::string message = testing::message_of([&] { return read_file(folder_ / "b.php"); });
  setfsuid(self);
  fs::permissions(folder_ / "closed", fs::perms::owner_all);

  EXPECT_EQ(notes, (Paths{"c.module cannot be read: Permission denied",
                          "closed cannot be read: Permission denied"}));
  EXPECT_EQ(message, "cannot be read: Permission denied");
}

}  // namespace
}  // namespace cocoa::source
