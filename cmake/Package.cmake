# What `cmake --install` and CPack ship.

install(TARGETS cocoa)
install(FILES README.md TYPE DOC OPTIONAL)
install(DIRECTORY docs TYPE DOC)

# The man page and completions come from the built program's --help, so they cannot drift from it.
set(manuals ${PROJECT_BINARY_DIR}/manuals)
install(CODE "
  execute_process(RESULT_VARIABLE failure
    COMMAND python3 -B \"${PROJECT_SOURCE_DIR}/packaging/manuals.py\" \"$<TARGET_FILE:cocoa>\" \"${manuals}\")
  if(failure)
    message(FATAL_ERROR \"python3 could not make the man page and completions: \${failure}\")
  endif()")
install(FILES ${manuals}/cocoa.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${manuals}/cocoa.bash RENAME cocoa
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${manuals}/cocoa.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
# Debian's zsh reads one folder below /usr, and another below /usr/local.
install(CODE "
  set(folder site-functions)
  if(CMAKE_INSTALL_PREFIX MATCHES /usr$)
    set(folder vendor-completions)
  endif()
  file(INSTALL \"${manuals}/_cocoa\"
       DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_DATADIR}/zsh/\${folder}\")")

set(licences ${CMAKE_INSTALL_DOCDIR}/licences)
install(FILES packaging/NOTICES.md DESTINATION ${licences})
foreach(package libabsl-dev libcli11-dev libcurl4-openssl-dev libfmt-dev libjemalloc-dev libmicrohttpd-dev
        libpq-dev libsqlite3-dev libssl-dev libyaml-dev libzstd-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${package}/copyright OPTIONAL
          RENAME ${package}.txt DESTINATION ${licences})
endforeach()
# Debian's notices refer to these by name.
foreach(licence Apache-2.0 LGPL-2.1)
  install(FILES /usr/share/common-licenses/${licence} OPTIONAL DESTINATION ${licences})
endforeach()
set(pairs ${COCOA_TREE_SITTER_LICENCES})
while(pairs)
  list(POP_FRONT pairs name file)
  install(FILES ${file} RENAME ${name}.txt DESTINATION ${licences})
endwhile()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_VENDOR cocoa)
set(CPACK_PACKAGE_FILE_NAME cocoa-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DESCRIPTION
    "cocoa finds flaws in PHP and Java through an encrypted index of the code,
so that an outside analyser needs neither the source nor the owner's key.")
set(CPACK_PACKAGE_CONTACT cocoa)
if(DEFINED ENV{DEBEMAIL})
  set(CPACK_PACKAGE_CONTACT "$ENV{DEBFULLNAME} <$ENV{DEBEMAIL}>")
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS git)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
