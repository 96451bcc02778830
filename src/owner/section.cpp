#include "owner/section.h"

#include <zstd.h>

#include <utility>

#include "base/buffer.h"
#include "base/codec.h"
#include "base/error.h"
#include "base/text.h"
#include "crypto/aead.h"

namespace cocoa::owner {

std::string compress(std::string_view bytes) {
  constexpr int kLevel = 1;
  if (bytes.size() > kMaxSectionBytes) {
    throw Error(ErrorKind::Limit,
                "a section of the index is past the limit of " + human_size(kMaxSectionBytes));
  }
  const Buffer frame(ZSTD_compressBound(bytes.size()));
  const std::size_t size =
      ZSTD_compress(frame.data(), frame.size(), bytes.data(), bytes.size(), kLevel);
  if (ZSTD_isError(size) != 0) {
    throw Error(ErrorKind::Internal, std::string("cannot compress: ") + ZSTD_getErrorName(size));
  }
  return {frame.data(), size};
}

std::string decompress(std::string_view padded, const std::string& name) {
  // Zstandard's best case is 128 KiB from a block of four bytes.
  constexpr std::uint64_t kBestRatio = 1U << 15U;
  const Decoder in(padded, name);
  const std::size_t frame_size = ZSTD_findFrameCompressedSize(padded.data(), padded.size());
  const std::uint64_t size = ZSTD_getFrameContentSize(padded.data(), padded.size());
  if (ZSTD_isError(frame_size) != 0 || size > kMaxSectionBytes || size > frame_size * kBestRatio) {
    in.fail("a sealed section has no valid size");
  }
  std::string bytes(size, '\0');
  if (ZSTD_decompress(bytes.data(), bytes.size(), padded.data(), frame_size) != size) {
    in.fail("a sealed section does not decompress");
  }
  return bytes;
}

std::string seal_section(const crypto::Key& key, std::string frame, std::size_t size,
                         std::string_view context) {
  if (size > frame.size() + crypto::kSealOverhead) frame.resize(size - crypto::kSealOverhead);
  return crypto::seal(key, frame, context);
}

std::string unseal_section(const crypto::Key& key, std::string_view sealed, const std::string& name,
                           std::string_view context) {
  auto padded = crypto::unseal(key, sealed, context);
  if (!padded) {
    throw Error(ErrorKind::Forged,
                name + ": was altered or forged: the part that its owner sealed does not open");
  }
  return std::move(*padded);
}

std::string open_section(const crypto::Key& key, std::string_view sealed, const std::string& name,
                         std::string_view context) {
  return decompress(unseal_section(key, sealed, name, context), name);
}

}  // namespace cocoa::owner
