// What the wrappers in this folder share. Nothing outside it includes this.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include <openssl/core_names.h>
#include <openssl/evp.h>
#include <openssl/params.h>

#include "base/error.h"

namespace cocoa::crypto {

template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

/// For calls that no input can make fail.
inline void require(bool succeeded, const char* operation) {
  if (!succeeded) throw Error(ErrorKind::Internal, std::string("OpenSSL failed at ") + operation);
}

template <typename Object>
Object* required(Object* object, const char* operation) {
  require(object != nullptr, operation);
  return object;
}

inline const unsigned char* unsigned_bytes(std::string_view bytes) {
  return reinterpret_cast<const unsigned char*>(bytes.data());
}

/// OpenSSL's parameters are not const, though it only reads these.
inline OSSL_PARAM octet_parameter(const char* name, std::string_view bytes) {
  return OSSL_PARAM_construct_octet_string(name, const_cast<char*>(bytes.data()), bytes.size());
}

inline OSSL_PARAM name_parameter(const char* name, const char* value) {
  return OSSL_PARAM_construct_utf8_string(name, const_cast<char*>(value), 0);
}

}  // namespace cocoa::crypto
