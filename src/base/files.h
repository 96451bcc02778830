// Reading and writing whole files. Every failure throws an Error that names the file.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace cocoa {

/// Owns a file descriptor, which is negative if there is none.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept;
  Descriptor& operator=(Descriptor&& other) noexcept;
  ~Descriptor();

  [[nodiscard]] int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_;
};

/// Throws an Io error such as "a.idx: cannot write: No space left on device", from `errno`.
[[noreturn]] void throw_io_error(const std::filesystem::path& path, std::string_view attempt);

/// The bytes of a file or a pipe. More than `limit` of them is a Limit error.
std::string read_file(const std::filesystem::path& path, std::uint64_t limit);

/// A file's bytes, mapped if it is a regular file and read if it is not.
class MappedFile {
 public:
  MappedFile(const std::filesystem::path& path, std::uint64_t limit);
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;
  ~MappedFile();

  [[nodiscard]] std::string_view bytes() const;

 private:
  void* mapping_ = nullptr;
  std::size_t size_ = 0;
  std::string copy_;
};

struct WriteOptions {
  bool owner_only = false;  ///< Mode 0600. Otherwise that of the earlier file, or the usual one.
  bool replace = true;      ///< If false, an existing file is an error.
};

/// Writes all of `bytes` or nothing: a full disk or a kill leaves the earlier file whole.
/// "-", /dev/stdout, pipes and devices are written in place, and a link is written through.
void write_file(const std::filesystem::path& path, std::string_view bytes,
                WriteOptions options = {});

/// Writes to an open descriptor, which messages call `name`.
void write_all(int descriptor, std::string_view bytes, const std::filesystem::path& name);

}  // namespace cocoa
