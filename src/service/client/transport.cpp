#include "service/client/transport.h"

#include <arpa/inet.h>
#include <curl/curl.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>

#include "base/text.h"

namespace cocoa::service::client {
namespace {

constexpr long kConnectSeconds = 20;
constexpr long kSilentSeconds = 120;
/// nginx refuses larger bodies unless it is told otherwise.
constexpr std::size_t kUsualProxyLimit = 1 << 20;

/// Read by libcurl's own parser, so that the host that is checked is the host that is called.
class Url {
 public:
  explicit Url(const std::string& text)
      : parsed_(curl_url_set(url_.get(), CURLUPART_URL, text.c_str(), 0) == CURLUE_OK) {}

  [[nodiscard]] std::optional<std::string> part(CURLUPart which) const {
    char* text = nullptr;
    if (!parsed_ || curl_url_get(url_.get(), which, &text, 0) != CURLUE_OK) return std::nullopt;
    const std::unique_ptr<char, void (*)(void*)> owner(text, curl_free);
    return text;
  }

  [[nodiscard]] bool is_loopback() const {
    const std::string host = part(CURLUPART_HOST).value_or("");
    std::array<unsigned char, 4> address{};
    return host == "localhost" || host == "[::1]" ||
           (inet_pton(AF_INET, host.c_str(), address.data()) == 1 && address[0] == IN_LOOPBACKNET);
  }

 private:
  std::unique_ptr<CURLU, void (*)(CURLU*)> url_{curl_url(), curl_url_cleanup};
  bool parsed_;
};

struct Intake {
  std::string& body;
  std::uint64_t limit;
};

std::size_t take_in(char* bytes, std::size_t /*one*/, std::size_t size, void* context) noexcept {
  auto& intake = *static_cast<Intake*>(context);
  if (intake.body.size() + size > intake.limit) return 0;
  try {
    intake.body.append(bytes, size);
  } catch (const std::bad_alloc&) {
    return 0;
  }
  return size;
}

[[noreturn]] void throw_transfer_error(const std::string& server, std::size_t sending,
                                       CURLcode code, std::string_view detail) {
  if (detail.empty()) detail = curl_easy_strerror(code);
  switch (code) {
    case CURLE_PEER_FAILED_VERIFICATION:
      throw Error(
          ErrorKind::Refused,
          fmt::format("{}: its certificate is not trusted (see --ca-file): {}", server, detail));
    case CURLE_SSL_CACERT_BADFILE: throw Error(ErrorKind::Io, std::string(detail));
    case CURLE_WRITE_ERROR: throw Error(ErrorKind::Limit, server + ": its answer is too large");
    case CURLE_SEND_ERROR:
    case CURLE_RECV_ERROR:
    case CURLE_GOT_NOTHING:
      if (sending <= kUsualProxyLimit) break;
      throw Unavailable(fmt::format(
          "{}: hung up on an upload of {} ({}). If that happens again, a proxy in front of the "
          "service may be limiting the size of uploads: ask the operator",
          server, human_size(sending), detail));
    default: break;
  }
  throw Unavailable(fmt::format("{}: cannot be reached: {}", server, detail));
}

}  // namespace

std::string normal_url(const std::string& url) {
  const Url parsed(url);
  const std::optional<std::string> scheme = parsed.part(CURLUPART_SCHEME);
  if ((scheme != "https" && scheme != "http") || parsed.part(CURLUPART_USER) ||
      parsed.part(CURLUPART_PASSWORD) || parsed.part(CURLUPART_QUERY) ||
      parsed.part(CURLUPART_FRAGMENT)) {
    throw Error(ErrorKind::Usage,
                "the server's URL must read https://HOST:PORT, or have a path too");
  }
  std::string text = parsed.part(CURLUPART_URL).value();
  return text.erase(text.find_last_not_of('/') + 1);
}

void check_privacy(const Profile& profile) {
  const Url url(profile.server);
  if (url.part(CURLUPART_SCHEME) == "https" || url.is_loopback() || profile.allows_plain_http)
    return;
  throw Error(ErrorKind::Refused, profile.server +
                                      ": plain HTTP beyond loopback shows the token to the "
                                      "network: use https, or else --allow-plain-http");
}

Transport::Transport(const Profile& profile)
    : profile_(profile), curl_(curl_easy_init(), curl_easy_cleanup) {
  if (!curl_) throw Error(ErrorKind::Internal, "libcurl cannot start");
  check_privacy(profile);
  const auto is_plain = [](char letter) { return letter > ' ' && letter <= '~'; };
  if (!std::all_of(profile.token.begin(), profile.token.end(), is_plain)) {
    throw Error(ErrorKind::Usage, "the token has characters that no token has");
  }
}

void Transport::configure(const Message& message) {
  CURL* curl = curl_.get();
  curl_easy_reset(curl);  // Keeps the connection.
  curl_easy_setopt(curl, CURLOPT_URL, (profile_.server + message.path).c_str());
  curl_easy_setopt(curl, CURLOPT_CUSTOMREQUEST, message.method);
  curl_easy_setopt(curl, CURLOPT_USERAGENT, "cocoa/" COCOA_VERSION);
  curl_easy_setopt(curl, CURLOPT_SSLVERSION, long{CURL_SSLVERSION_TLSv1_2});
  curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, kConnectSeconds);
  curl_easy_setopt(curl, CURLOPT_LOW_SPEED_LIMIT, 1L);
  curl_easy_setopt(curl, CURLOPT_LOW_SPEED_TIME, kSilentSeconds);
  // A proxy from the environment would take loopback's plain HTTP onto the network.
  if (Url(profile_.server).is_loopback()) curl_easy_setopt(curl, CURLOPT_PROXY, "");
  if (!profile_.ca_file.empty()) {
    curl_easy_setopt(curl, CURLOPT_CAINFO, profile_.ca_file.c_str());
    curl_easy_setopt(curl, CURLOPT_CAPATH, static_cast<const char*>(nullptr));
  }
  if (message.resume_at > 0) {
    curl_easy_setopt(curl, CURLOPT_RANGE, fmt::format("{}-", message.resume_at).c_str());
  }
  if (std::string_view(message.method) == "POST") {
    curl_easy_setopt(curl, CURLOPT_POSTFIELDSIZE_LARGE,
                     static_cast<curl_off_t>(message.body.size()));
    curl_easy_setopt(curl, CURLOPT_POSTFIELDS, message.body.empty() ? "" : message.body.data());
  }
}

Reply Transport::send(const Message& message) {
  configure(message);
  CURL* curl = curl_.get();
  const std::unique_ptr<curl_slist, void (*)(curl_slist*)> headers(
      curl_slist_append(
          curl_slist_append(nullptr, ("Authorization: Bearer " + profile_.token).c_str()),
          (std::string("Content-Type: ") + message.type).c_str()),
      curl_slist_free_all);
  Reply reply;
  Intake intake{reply.body, message.reply_limit};
  std::array<char, CURL_ERROR_SIZE> detail{};
  curl_easy_setopt(curl, CURLOPT_HTTPHEADER, headers.get());
  curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, take_in);
  curl_easy_setopt(curl, CURLOPT_WRITEDATA, &intake);
  curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, detail.data());
  const CURLcode code = curl_easy_perform(curl);
  curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, static_cast<char*>(nullptr));
  curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &reply.status);
  if (code != CURLE_OK) {
    if (reply.status < 200 || code == CURLE_WRITE_ERROR) {
      throw_transfer_error(profile_.server, message.body.size(), code, detail.data());
    }
    reply.broke_off = detail[0] != '\0' ? detail.data() : curl_easy_strerror(code);
  }

  const char* location = nullptr;
  curl_easy_getinfo(curl, CURLINFO_REDIRECT_URL, &location);
  if (location != nullptr) reply.location = location;
  curl_off_t seconds = 0;
  curl_easy_getinfo(curl, CURLINFO_RETRY_AFTER, &seconds);
  reply.retry_after = std::chrono::seconds(seconds);
  return reply;
}

std::string Transport::escape(std::string_view text) const {
  if (text.empty()) return {};  // To libcurl, a length of 0 means "up to the first NUL".
  const std::unique_ptr<char, void (*)(void*)> escaped(
      curl_easy_escape(curl_.get(), text.data(), static_cast<int>(text.size())), curl_free);
  if (!escaped) throw std::bad_alloc();
  return escaped.get();
}

}  // namespace cocoa::service::client
