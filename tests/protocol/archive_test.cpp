#include "owner/archive.h"

#include <sys/stat.h>

#include <map>

#include <gtest/gtest.h>

#include "base/codec.h"
#include "base/files.h"
#include "owner/section.h"
#include "support/failure.h"
#include "support/scratch.h"

namespace cocoa::testing {
namespace {

namespace fs = std::filesystem;
using owner::Archived;

std::map<std::string, std::string> snapshot(const fs::path& root) {
  std::map<std::string, std::string> items;
  for (const auto& item : fs::recursive_directory_iterator(root)) {
    std::string& facts = items[item.path().lexically_relative(root)];
    facts = std::to_string(static_cast<unsigned>(item.symlink_status().permissions()));
    if (item.is_symlink()) {
      facts += " -> " + fs::read_symlink(item).string();
    } else if (item.is_regular_file()) {
      facts += " = " + read_file(item, 1 << 20);
    }
  }
  return items;
}

std::size_t restore(const std::string& archive, const fs::path& target) {
  return owner::restore_tree(owner::read_archive(archive, "index"), target);
}

/// An archive whose root holds these names, each of the one kind.
std::string archive_of(const std::vector<std::string>& names) {
  Encoder out;
  out.number(0755);
  out.list(names, [&](const std::string& name) {
    out.text(name);
    out.number(0644);
    out.choice(Archived::Kind::File);
    out.text("bytes");
  });
  return out.take();
}

TEST(Archive, ATreeComesBackAsItWas) {
  const Scratch folder;
  folder.write("tree/a.php", "<?php\r\n\xff");
  folder.write("tree/deep/er/odd \n\xe9 name", std::string("\0\1", 2));
  folder.write("tree/.hidden", "");
  fs::permissions(folder.write("tree/locked/run.sh", "#!/bin/sh"), fs::perms(0751));
  fs::permissions(folder / "tree/locked", fs::perms(01750));
  fs::create_directory(folder / "tree/empty");
  fs::create_symlink("/nowhere/at/all", folder / "tree/dangling");
  fs::create_symlink(".", folder / "tree/loop");

  const std::string archive = owner::pack_tree(folder / "tree", {}, {});
  EXPECT_EQ(restore(archive, folder / "new/copy"), 4U);
  EXPECT_EQ(snapshot(folder / "new/copy"), snapshot(folder / "tree"));
  EXPECT_EQ(owner::read_archive(archive, "index").file_at("locked/run.sh"), "#!/bin/sh");
  EXPECT_EQ(owner::read_archive(archive, "index").file_at("dangling"), std::nullopt);
}

TEST(Archive, SaysWhatItCannotKeep) {
  const Scratch folder;
  const fs::path earlier = folder.write("earlier.index", "");
  ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
  std::string warning;
  const std::string archive =
      owner::pack_tree(folder.path(), earlier, [&](const std::string& text) { warning = text; });
  EXPECT_TRUE(owner::read_archive(archive, "index").items.empty());
  EXPECT_NE(warning.find("pipe: is not a file"), std::string::npos);
}

TEST(Archive, RestoresNothingIfAnythingIsInTheWay) {
  const Scratch folder;
  folder.write("file/b", "mine");
  EXPECT_FAILS(Io, restore(archive_of({"a", "b"}), folder / "file"));
  EXPECT_EQ(folder.read("file/b"), "mine");
  EXPECT_FALSE(fs::exists(folder / "file/a"));

  fs::create_directory(folder / "link");
  fs::create_symlink("../outside", folder / "link/a");
  EXPECT_FAILS(Io, restore(archive_of({"a"}), folder / "link"));
  EXPECT_FALSE(fs::exists(folder / "outside"));
}

TEST(Archive, NoNameLeadsOutOfTheTarget) {
  const Scratch folder;
  for (const std::string& name :
       {std::string(".."), {"."}, {""}, {"../x"}, (folder / "x").string(), {"a\0b", 3}}) {
    EXPECT_FAILS(Damaged, restore(archive_of({name}), folder / "target")) << name;
  }
  EXPECT_FAILS(Damaged, restore(archive_of({"twice", "twice"}), folder / "target"));
  EXPECT_TRUE(fs::is_empty(folder.path()));
}

TEST(Archive, DepthHasALimit) {
  const Scratch folder;
  fs::path path = "tree";
  for (unsigned depth = 1; depth < owner::kMaxArchiveDepth; ++depth) path /= "d";
  folder.write(path / "file", "");
  EXPECT_EQ(restore(owner::pack_tree(folder / "tree", {}, {}), folder / "copy"), 1U);
  folder.write(path / "d/file", "");
  EXPECT_FAILS(Limit, owner::pack_tree(folder / "tree", {}, {}));
}

TEST(Section, OpensWithItsKeyWhateverItsPadding) {
  const auto key = crypto::Key::random();
  const std::string zeros(1 << 22, '\0');
  const std::string sealed = owner::seal_section(key, owner::compress(zeros), 5000);
  EXPECT_EQ(sealed.size(), 5000U);
  EXPECT_TRUE(owner::open_section(key, sealed, "index") == zeros);
  EXPECT_FAILS(Forged, owner::open_section(crypto::Key::random(), sealed, "index"));
  EXPECT_FAILS(Damaged, owner::decompress("no frame", "index"));
}

}  // namespace
}  // namespace cocoa::testing
