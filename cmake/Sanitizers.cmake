# COCOA_SANITIZE applies to everything that is compiled here, the parser's C sources included.

if(COCOA_FUZZ OR COCOA_SANITIZE STREQUAL address)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
elseif(COCOA_SANITIZE STREQUAL thread)
  set(sanitizers -fsanitize=thread)
elseif(COCOA_SANITIZE)
  message(FATAL_ERROR "COCOA_SANITIZE is address or thread, not ${COCOA_SANITIZE}")
else()
  return()
endif()
add_compile_options(${sanitizers} -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
add_link_options(${sanitizers})
