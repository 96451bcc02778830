#include "index/index.h"

#include <algorithm>
#include <utility>

#include "base/buffer.h"
#include "base/codec.h"
#include "base/error.h"
#include "base/files.h"
#include "index/envelope.h"
#include "index/list_cipher.h"

namespace cocoa::index {
namespace {

constexpr std::size_t kOwnerTagSize = sizeof(crypto::Digest);
constexpr std::size_t kTrailerSize = kOwnerTagSize + kChecksumSize;
constexpr std::size_t kMaxCount = std::size_t{1} << 31U;

std::string index_header(const Contents& contents) {
  if (std::max(contents.entries.size(), contents.catalogue.size()) >= kMaxCount) {
    throw Error(ErrorKind::Limit, "the program is too large for one index");
  }
  Encoder header;
  header.fixed(contents.scheme);
  header.fixed(static_cast<std::uint16_t>(contents.entries.entry_size()));
  header.fixed(static_cast<std::uint32_t>(contents.entries.size()));
  header.fixed(static_cast<std::uint32_t>(contents.catalogue.size()));
  header.fixed(contents.salt);
  header.fixed(contents.key_check);
  return header.take();
}

crypto::Digest owner_tag(const crypto::Key& tag_key, const crypto::Digest& digest) {
  return crypto::Mac::hmac_sha256(tag_key.expose_secret())(view_of(digest));
}

char* append(char* to, std::string_view bytes) { return std::copy(bytes.begin(), bytes.end(), to); }

}  // namespace

std::string_view name_of(Scheme scheme) { return scheme == Scheme::Flow ? "flow" : "ore"; }

Index::Index(std::shared_ptr<const void> storage, std::string_view bytes, std::string name)
    : storage_(std::move(storage)), bytes_(bytes), name_(std::move(name)) {}

Index Index::open(const std::filesystem::path& path) {
  const auto file = std::make_shared<const MappedFile>(path, size_limit(FileKind::Index));
  Index index(file, file->bytes(), path.string());
  index.verify_checksum();
  index.read_layout();
  return index;
}

Index Index::parse(std::string bytes, std::string name) {
  const auto file = std::make_shared<const std::string>(std::move(bytes));
  Index index(file, *file, std::move(name));
  index.verify_checksum();
  index.read_layout();
  return index;
}

std::optional<Index> Index::assemble(const Contents& contents, const crypto::Key& tag_key,
                                     unsigned jobs) {
  const std::string header = index_header(contents);
  const std::size_t table_size = contents.entries.size() * contents.entries.entry_size();
  const std::size_t body_size = header.size() + table_size + contents.catalogue.size() +
                                contents.source.size() + kOwnerTagSize;
  const std::string head = envelope_head(FileKind::Index, body_size, kFormatVersion);
  const auto file = std::make_shared<const Buffer>(head.size() + body_size + kChecksumSize);

  char* end = append(append(file->data(), head), header);
  if (!sort_by_label(contents.entries, end, jobs)) return std::nullopt;
  end = append(append(end + table_size, contents.catalogue), contents.source);

  // The tag, the checksum and the file's name are three readings of one running hash.
  Index index(file, file->view(), "the new index");
  crypto::Sha256 hash;
  hash.update(file->view().substr(0, file->size() - kTrailerSize));
  const auto add = [&](const crypto::Digest& digest) {
    end = append(end, view_of(digest));
    hash.update(view_of(digest));
  };
  index.tagged_digest_ = hash.digest();
  add(owner_tag(tag_key, index.tagged_digest_));
  add(hash.digest());
  index.digest_ = hash.digest();
  index.read_layout();
  return index;
}

void Index::verify_checksum() {
  const std::string_view body = unchecked_body(bytes_, FileKind::Index, name_);
  if (body.size() < kOwnerTagSize) Decoder(body, name_).fail("it has no header");
  crypto::Sha256 hash;
  hash.update(bytes_.substr(0, bytes_.size() - kTrailerSize));
  tagged_digest_ = hash.digest();
  hash.update(body.substr(body.size() - kOwnerTagSize));
  check_checksum(bytes_, view_of(hash.digest()), name_);
  hash.update(bytes_.substr(bytes_.size() - kChecksumSize));
  digest_ = hash.digest();
}

void Index::read_layout() {
  Decoder in(unchecked_body(bytes_, FileKind::Index, name_), name_);
  contents_.scheme = in.fixed<Scheme>();
  if (contents_.scheme != Scheme::Flow && contents_.scheme != Scheme::Ore) {
    throw Error(ErrorKind::NewerVersion,
                name_ + ": uses a newer scheme than this release knows: upgrade cocoa");
  }
  const std::size_t entry_size = in.fixed<std::uint16_t>();
  const std::size_t entries = in.fixed<std::uint32_t>();
  const std::size_t catalogue_size = in.fixed<std::uint32_t>();
  contents_.salt = in.fixed<Salt>();
  contents_.key_check = in.fixed<KeyCheck>();
  if (entry_size < sizeof(Label) || entries > in.rest().size() / entry_size) {
    in.fail("its entries do not fit");
  }
  if (contents_.scheme == Scheme::Flow && entry_size != kFlowEntrySize) {
    in.fail("its entries have the wrong size");
  }
  const std::string_view table = in.raw(entries * entry_size);
  contents_.entries = Entries(table, entry_size);
  contents_.catalogue = in.raw(catalogue_size);
  contents_.source = in.raw(in.rest().size() - std::min(in.rest().size(), kOwnerTagSize));
  in.raw(kOwnerTagSize);
  table_ = Table(table, entry_size);
}

std::uint32_t Index::version() const { return version_of(bytes_); }

bool Index::is_authentic(const crypto::Key& tag_key) const {
  return crypto::equal(view_of(owner_tag(tag_key, tagged_digest_)),
                       bytes_.substr(bytes_.size() - kTrailerSize, kOwnerTagSize));
}

}  // namespace cocoa::index
