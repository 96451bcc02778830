#include "base/files.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <iterator>

#include <gtest/gtest.h>

#include "support/failure.h"
#include "support/scratch.h"

namespace cocoa::testing {
namespace {

namespace fs = std::filesystem;

std::ptrdiff_t files_in(const Scratch& folder) {
  return std::distance(fs::directory_iterator(folder.path()), fs::directory_iterator());
}

/// Makes every write past 1000 bytes fail or, unless SIGXFSZ is ignored, kill the process.
void fill_the_disk() {
  const rlimit no_core{0, 0};
  const rlimit limit{1000, 1000};
  setrlimit(RLIMIT_CORE, &no_core);
  setrlimit(RLIMIT_FSIZE, &limit);
}

TEST(Files, ReadsUpToTheLimitAndNoFurther) {
  const Scratch folder;
  const fs::path file = folder.write("a", std::string(5000, 'x'));
  EXPECT_EQ(read_file(file, 5000).size(), 5000U);
  EXPECT_EQ(MappedFile(file, 5000).bytes(), std::string(5000, 'x'));
  EXPECT_FAILS(Limit, read_file(file, 4999));
  EXPECT_FAILS(Limit, MappedFile(file, 4999).bytes().size());
  EXPECT_FAILS(Limit, read_file("/dev/zero", 100000));
  EXPECT_EQ(MappedFile(folder.write("empty", ""), 10).bytes(), "");
}

TEST(Files, ErrorsNameTheFileAndTheCause) {
  const Scratch folder;
  EXPECT_EQ(message_of([&] { return read_file(folder / "gone", 10); }),
            (folder / "gone").string() + ": cannot read: No such file or directory");
  EXPECT_EQ(message_of([&] { return read_file(folder.path(), 10); }),
            folder.path().string() + ": cannot read: Is a directory");
  EXPECT_EQ(message_of([&] { write_file(folder / "no/such", "x"); }),
            (folder / "no/such").string() + ": cannot write: No such file or directory");
  EXPECT_EQ(message_of([] { write_file("/dev/full", "x"); }),
            "/dev/full: cannot write: No space left on device");
}

TEST(Files, ReplacesAFileAndKeepsItsMode) {
  const Scratch folder;
  fs::permissions(folder.write("a", "earlier"), fs::perms(0640));
  write_file(folder / "a", "later");
  EXPECT_EQ(folder.read("a"), "later");
  EXPECT_EQ(fs::status(folder / "a").permissions(), fs::perms(0640));
  EXPECT_EQ(files_in(folder), 1);
}

TEST(Files, CanRefuseToReplace) {
  const Scratch folder;
  const WriteOptions secret{.owner_only = true, .replace = false};
  write_file(folder / "key", "first", secret);
  EXPECT_EQ(fs::status(folder / "key").permissions(), fs::perms(0600));
  EXPECT_FAILS(Io, write_file(folder / "key", "second", secret));
  EXPECT_EQ(folder.read("key"), "first");
  fs::create_symlink("elsewhere", folder / "link");
  EXPECT_FAILS(Io, write_file(folder / "link", "second", secret));
  EXPECT_EQ(files_in(folder), 2);
}

TEST(Files, WritesThroughALink) {
  const Scratch folder;
  fs::create_symlink("target", folder / "link");
  write_file(folder / "link", "bytes");
  EXPECT_TRUE(fs::is_symlink(folder / "link"));
  EXPECT_EQ(folder.read("target"), "bytes");
}

TEST(Files, WritesAndReadsPipes) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe(ends.data()), 0);
  const Descriptor reader(ends[0]);
  write_file("/dev/fd/" + std::to_string(ends[1]), std::string(9000, 'p'));
  close(ends[1]);
  EXPECT_EQ(MappedFile("/dev/fd/" + std::to_string(ends[0]), 9000).bytes(), std::string(9000, 'p'));
}

TEST(Files, AppendsToARedirectedDescriptor) {
  const Scratch folder;
  const Descriptor log(open(folder.write("log", "one ").c_str(), O_WRONLY | O_APPEND));
  write_file("/dev/fd/" + std::to_string(log.get()), "two");
  EXPECT_EQ(folder.read("log"), "one two");
}

TEST(FilesDeathTest, AFailedWriteLeavesTheEarlierFileWhole) {
  const Scratch folder;
  const fs::path file = folder.write("a", "earlier");
  const auto write_too_much = [&] {
    std::signal(SIGXFSZ, SIG_IGN);
    fill_the_disk();
    _exit(failure_of([&] { write_file(file, std::string(5000, 'x')); }) == ErrorKind::Io ? 7 : 0);
  };
  EXPECT_EXIT(write_too_much(), ::testing::ExitedWithCode(7), "");
  EXPECT_EQ(folder.read("a"), "earlier");
  EXPECT_EQ(files_in(folder), 1);
}

TEST(FilesDeathTest, AKillDuringAWriteLeavesTheEarlierFileWhole) {
  const Scratch folder;
  const fs::path file = folder.write("a", "earlier");
  const auto die_writing = [&] {
    std::signal(SIGXFSZ, SIG_DFL);
    fill_the_disk();
    write_file(file, std::string(5000, 'x'));
  };
  EXPECT_EXIT(die_writing(), ::testing::KilledBySignal(SIGXFSZ), "");
  EXPECT_EQ(folder.read("a"), "earlier");
}

}  // namespace
}  // namespace cocoa::testing
