// What every binary file starts and ends with: its kind, version and length, and a checksum.
// The checksum finds accidents. Against forgery, each kind has a MAC or a signature of its own.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace cocoa::index {

enum class FileKind : std::uint8_t { Key, PublicKey, Index, Grant, Result, Opening };

/// Of all files but keys, whose format has not changed since version 1.
inline constexpr std::uint32_t kFormatVersion = 2;
inline constexpr std::size_t kEnvelopeHeadSize = 20;
inline constexpr std::size_t kChecksumSize = 32;

std::string_view magic_of(FileKind kind);

/// The version in which this release writes a file of this kind.
std::uint32_t newest_version(FileKind kind);

/// The most bytes that a file of this kind may have.
std::uint64_t size_limit(FileKind kind);

/// Throws WrongKind, saying what the file is instead, unless `file` starts as a `kind` does.
/// Here and below, `name` is what messages call the file.
void check_kind(std::string_view file, FileKind kind, const std::string& name);

/// The bytes of a file that should be a `kind`, within that kind's limit.
std::string read_file_of(FileKind kind, const std::filesystem::path& path);

/// Throws NewerVersion or Damaged unless this release reads that version.
void check_version(FileKind kind, std::uint32_t version, const std::string& name);

/// The head of a file that has `body_size` bytes between head and checksum.
std::string envelope_head(FileKind kind, std::uint64_t body_size, std::uint32_t version);

/// The body, once kind, version and length are found good. The checksum is left to the caller.
std::string_view unchecked_body(std::string_view file, FileKind kind, const std::string& name);

/// Throws Damaged unless `file` ends with `checksum`.
void check_checksum(std::string_view file, std::string_view checksum, const std::string& name);

/// The file, in the newest version or in the one given.
std::string enclose(FileKind kind, std::string_view body);
std::string enclose(FileKind kind, std::string_view body, std::uint32_t version);

/// The body of a whole, unaltered file.
std::string_view open_envelope(std::string_view file, FileKind kind, const std::string& name);

/// The version of a file whose body has been read.
std::uint32_t version_of(std::string_view file);

}  // namespace cocoa::index
