#include "service/http/server.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <microhttpd.h>

#include <charconv>
#include <utility>
#include <vector>

#include "base/error.h"

namespace cocoa::service::http {
namespace {

constexpr std::size_t kConnectionBytes = 128 << 10;
constexpr std::size_t kStreamBlockBytes = 256 << 10;
constexpr std::size_t kMaxPemBytes = 1 << 20;
constexpr const char* kTlsVersions = "NORMAL:-VERS-ALL:+VERS-TLS1.3:+VERS-TLS1.2";

/// A caller that is still sending when its connection closes may never see the answer. So this much
/// of a refused body is read and dropped.
constexpr std::uint64_t kCourtesyBytes = 2 << 20;

struct Visit {
  Head head;
  std::unique_ptr<Exchange> exchange;
  std::optional<Response> refusal;
  std::uint64_t courtesy = kCourtesyBytes;
};

struct Download {
  std::function<std::string(std::uint64_t)> fetch;
  std::string piece;
  std::size_t sent = 0;
};

std::string_view header(MHD_Connection* connection, const char* name) {
  const char* value = MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
  return value != nullptr ? value : "";
}

Head read_head(MHD_Connection* connection, const char* method, const char* path) {
  Head head{.method = method, .path = path};
  head.authorization = header(connection, MHD_HTTP_HEADER_AUTHORIZATION);
  head.range = header(connection, MHD_HTTP_HEADER_RANGE);
  const std::string_view declared = header(connection, MHD_HTTP_HEADER_CONTENT_LENGTH);
  std::uint64_t length = 0;
  if (std::from_chars(declared.begin(), declared.end(), length).ec == std::errc()) {
    head.length = length;
  }
  const auto add = [](void* into, MHD_ValueKind, const char* name, std::size_t name_size,
                      const char* value, std::size_t value_size) {
    static_cast<Head*>(into)->query.emplace(std::string_view(name, name_size),
                                            std::string_view(value, value_size));
    return MHD_YES;
  };
  MHD_get_connection_values_n(connection, MHD_GET_ARGUMENT_KIND, add, &head);
  return head;
}

ssize_t continue_download(void* state, std::uint64_t position, char* buffer, std::size_t room) {
  auto& download = *static_cast<Download*>(state);
  try {
    if (download.sent == download.piece.size()) {
      download.piece = download.fetch(position);
      download.sent = 0;
    }
  } catch (const std::exception&) {
    return MHD_CONTENT_READER_END_WITH_ERROR;  // The caller sees a body that ends early.
  }
  const std::size_t copied = download.piece.copy(buffer, room, download.sent);
  download.sent += copied;
  return copied > 0 ? static_cast<ssize_t>(copied) : MHD_CONTENT_READER_END_WITH_ERROR;
}

MHD_Result answer(MHD_Connection* connection, Handler& handler, const Head& head,
                  Response response) {
  handler.conclude(head, response);
  MHD_Response* made = response.stream
                           ? MHD_create_response_from_callback(
                                 response.stream_size, kStreamBlockBytes, continue_download,
                                 new Download{std::move(response.stream)},
                                 [](void* state) { delete static_cast<Download*>(state); })
                           : MHD_create_response_from_buffer(
                                 response.body.size(), response.body.data(), MHD_RESPMEM_MUST_COPY);
  if (made == nullptr) return MHD_NO;
  for (const auto& [name, value] : response.headers) {
    MHD_add_response_header(made, name.c_str(), value.c_str());
  }
  const MHD_Result queued = MHD_queue_response(connection, response.status, made);
  MHD_destroy_response(made);
  return queued;
}

/// Runs one step of a visit, and turns its failure into the visit's refusal.
void attempt(Handler& handler, Visit& visit, const std::function<void()>& step) {
  try {
    step();
  } catch (const std::exception& failure) {
    visit.exchange.reset();
    visit.refusal = handler.explain(failure);
  }
}

MHD_Result on_head(MHD_Connection* connection, Handler& handler, Visit& visit) {
  attempt(handler, visit, [&] { visit.exchange = handler.start(visit.head); });
  const std::uint64_t declared = visit.head.length.value_or(0);
  if (!visit.refusal) {
    visit.courtesy += declared;  // The handler has agreed to that much.
    return MHD_YES;
  }
  const bool waits_for_leave = !header(connection, MHD_HTTP_HEADER_EXPECT).empty();
  if (!waits_for_leave && declared <= visit.courtesy) return MHD_YES;
  return answer(connection, handler, visit.head, *visit.refusal);
}

MHD_Result on_piece(Handler& handler, Visit& visit, std::string_view piece) {
  if (!visit.refusal) {
    attempt(handler, visit, [&] { visit.exchange->receive(piece); });
    return MHD_YES;
  }
  if (piece.size() > visit.courtesy) return MHD_NO;
  visit.courtesy -= piece.size();
  return MHD_YES;
}

MHD_Result on_end(MHD_Connection* connection, Handler& handler, Visit& visit) {
  Response response;
  if (!visit.refusal) attempt(handler, visit, [&] { response = visit.exchange->finish(); });
  visit.exchange.reset();
  return answer(connection, handler, visit.head,
                std::move(visit.refusal ? *visit.refusal : response));
}

/// libmicrohttpd calls this once for the head, once for each piece of the body, and once more.
MHD_Result on_request(void* context, MHD_Connection* connection, const char* path,
                      const char* method, const char* /*version*/, const char* piece,
                      std::size_t* piece_size, void** state) {
  auto& handler = *static_cast<Handler*>(context);
  try {
    if (*state == nullptr) {
      *state = new Visit{read_head(connection, method, path)};
      return on_head(connection, handler, *static_cast<Visit*>(*state));
    }
    auto& visit = *static_cast<Visit*>(*state);
    if (*piece_size == 0) return on_end(connection, handler, visit);
    return on_piece(handler, visit, {piece, std::exchange(*piece_size, 0)});
  } catch (const std::exception&) {
    return MHD_NO;  // Out of memory. Closing the connection is all that is left.
  }
}

void on_completed(void* /*context*/, MHD_Connection* /*connection*/, void** state,
                  MHD_RequestTerminationCode /*why*/) {
  delete static_cast<Visit*>(std::exchange(*state, nullptr));
}

}  // namespace

Server::Server(const Address& address, const std::optional<Tls>& tls, Handler& handler) {
  unsigned flags = MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_THREAD_PER_CONNECTION | MHD_USE_ITC;
  std::vector<MHD_OptionItem> options{
      {MHD_OPTION_CONNECTION_LIMIT, kMaxConnections},
      {MHD_OPTION_PER_IP_CONNECTION_LIMIT, address.is_loopback() ? 0 : kMaxConnectionsPerPeer},
      {MHD_OPTION_CONNECTION_TIMEOUT, kIdleSeconds},
      {MHD_OPTION_CONNECTION_MEMORY_LIMIT, kConnectionBytes},
      {MHD_OPTION_NOTIFY_COMPLETED, reinterpret_cast<std::intptr_t>(&on_completed)},
  };
  if (tls) {
    certificate_ = read_file(tls->certificate, kMaxPemBytes);
    key_ = read_file(tls->key, kMaxPemBytes);
    flags |= MHD_USE_TLS;
    options.push_back({MHD_OPTION_HTTPS_MEM_CERT, 0, certificate_.data()});
    options.push_back({MHD_OPTION_HTTPS_MEM_KEY, 0, key_.data()});
    options.push_back({MHD_OPTION_HTTPS_PRIORITIES, 0, const_cast<char*>(kTlsVersions)});
  }
  const Address::Listener listener = address.listen();
  url_ = fmt::format("{}://{}:{}", tls ? "https" : "http", address.host(), listener.port);
  // The daemon closes the descriptor that it is given.
  options.push_back({MHD_OPTION_LISTEN_SOCKET, fcntl(listener.socket.get(), F_DUPFD_CLOEXEC, 0)});
  options.push_back({MHD_OPTION_END});

  daemon_ = MHD_start_daemon(flags, 0, nullptr, nullptr, on_request, &handler, MHD_OPTION_ARRAY,
                             options.data(), MHD_OPTION_END);
  if (daemon_ != nullptr) return;
  if (!tls) throw Error(ErrorKind::Io, fmt::format("cannot start the HTTP server at {}", url_));
  throw Error(ErrorKind::Usage,
              fmt::format("cannot start TLS: {} must be a PEM certificate, and {} its PEM key "
                          "without a passphrase",
                          tls->certificate.string(), tls->key.string()));
}

Server::~Server() { MHD_stop_daemon(daemon_); }

}  // namespace cocoa::service::http
