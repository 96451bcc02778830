# Apache Commons and Guava.
text-constants:
  org.apache.commons.lang3.StringUtils.EMPTY: ""
  org.apache.commons.lang.StringUtils.EMPTY: ""

classes:
  - class: org.apache.commons.lang3.StringUtils
    methods:
      - method: >-
          trim trimToNull trimToEmpty strip stripToNull stripToEmpty lowerCase upperCase capitalize uncapitalize
          normalizeSpace chomp
        behaviour: same-text
        is: inert
      - {method: defaultString defaultIfEmpty defaultIfBlank, behaviour: or-else, is: inert}
      - method: >-
          substring substringBefore substringAfter substringBeforeLast substringAfterLast substringBetween left
          right mid abbreviate truncate removeStart removeEnd stripStart stripEnd
        flows: 1 -> result as data
        is: inert
      - {method: replace, behaviour: replace, is: inert}
      - {method: replaceEach, behaviour: replace-each, is: inert}
      - {method: split, behaviour: split, is: inert}
      - {method: join, behaviour: join, with: {pieces: first}, flows: 2+ -> result as text, is: inert}
      - {method: getDigits, keeps: digits, is: inert}
      - {method: isEmpty isBlank, behaviour: is-empty, is: inert textless}
      - {method: isNotEmpty isNotBlank, behaviour: is-empty, with: {is: not}, is: inert textless}
      - {method: isNumeric, guard: {keeps: digits}, is: inert textless}
      - {method: isAlpha isAlphanumeric, guard: {keeps: word}, is: inert textless}
      - {method: isAlphaSpace isAlphanumericSpace, guard: {keeps: word space}, is: inert textless}
      - {method: equals equalsIgnoreCase, behaviour: equal-loosely, is: inert textless}
      - {method: contains, behaviour: contains, is: inert textless}
      - {method: startsWith, behaviour: starts-with, is: inert textless}
  - {class: org.apache.commons.lang.StringUtils, extends: org.apache.commons.lang3.StringUtils}
  - class: org.apache.commons.lang3.math.NumberUtils
    methods:
      - {method: isDigits isNumber isCreatable isParsable, guard: {keeps: digits}, is: inert textless}
      - {method: "*", is: inert textless}
  - {class: org.apache.commons.lang.math.NumberUtils, extends: org.apache.commons.lang3.math.NumberUtils}
  - class: org.apache.commons.lang3.ArrayUtils org.apache.commons.lang.ArrayUtils
    methods:
      - {method: contains, behaviour: has-element, is: inert textless}
  - class: org.apache.commons.beanutils.BeanUtils org.apache.commons.beanutils.PropertyUtils
    methods:
      - {method: copyProperties populate, flows: 1 2 -> 1, is: textless}
      - {method: getProperty, behaviour: property}

  - class: org.apache.commons.codec.binary.Base64 org.apache.commons.codec.binary.Hex
    methods:
      - {method: encode encodeBase64 encodeBase64String encodeBase64URLSafeString encodeToString encodeHex encodeHexString, keeps: word}
      - {method: decode decodeBase64 decodeHex, decodes: opaque}
  - class: org.apache.commons.codec.digest.DigestUtils org.springframework.util.DigestUtils
    methods:
      - {method: "*"}

  - class: org.apache.commons.io.FilenameUtils
    methods:
      - {method: getName getBaseName, removes: slash backslash climb root scheme}
      - {method: getExtension, removes: slash backslash punctuation climb root scheme}
      # It gives null for a path that climbs out of its start.
      - {method: normalize normalizeNoEndSeparator, behaviour: canonical-path}
      - {method: concat, behaviour: resolve}
  - class: org.apache.commons.io.FileUtils
    methods:
      - {method: getFile, behaviour: join-path}
      - {method: "*"}
  - class: org.apache.commons.io.IOUtils com.google.common.io.ByteStreams
    methods:
      - {method: copy copyLarge write, behaviour: copy-stream, is: textless}
      - {method: toString toByteArray toInputStream, flows: 1 -> result as data}

  - class: com.google.common.base.Strings
    methods:
      - {method: nullToEmpty emptyToNull, behaviour: same-text, is: inert}
      - {method: isNullOrEmpty, behaviour: is-empty, is: inert textless}
  - class: com.google.common.hash.Hashing
    methods:
      - {method: "*", returns: com.google.common.hash.HashFunction}
  - class: com.google.common.hash.HashFunction
    methods:
      - {method: "*", returns: static}
  # What a cache holds does not come from its keys.
  - class: >-
      com.google.common.cache.Cache com.google.common.cache.LoadingCache com.github.benmanes.caffeine.cache.Cache
      com.github.benmanes.caffeine.cache.LoadingCache org.springframework.cache.Cache
    methods:
      - {method: get getIfPresent getUnchecked, behaviour: compute, callback: 2}
      - {method: put putIfAbsent, behaviour: put, with: {keeps: old}}
      - {method: asMap, flows: this -> result}
      - {method: "*"}
  - {class: com.google.common.collect.ImmutableList, extends: java.util.List}
  - {class: com.google.common.collect.ImmutableSet, extends: java.util.Set}
  - {class: com.google.common.collect.ImmutableMap, extends: java.util.Map}
  - class: com.google.common.collect.Lists com.google.common.collect.Sets
    methods:
      - {method: newArrayList newHashSet, flows: 1+ 1.each -> result.each, is: inert}

sources:
  - {kind: file, class: org.apache.commons.io.FileUtils, method: readFileToString readFileToByteArray readLines openInputStream}

tasks:
  - id: path-traversal
    sinks:
      - class: org.apache.commons.io.FileUtils
        argument: 1
        method: >-
          readFileToString readFileToByteArray readLines openInputStream openOutputStream write writeStringToFile
          writeByteArrayToFile writeLines forceDelete deleteQuietly deleteDirectory cleanDirectory forceMkdir touch
          listFiles copyFile copyFileToDirectory copyDirectory moveFile moveDirectory
      - class: org.apache.commons.io.FileUtils
        argument: 2
        method: copyFile copyFileToDirectory copyDirectory moveFile moveDirectory copyInputStreamToFile copyToFile copyURLToFile
  - id: ssrf
    sinks:
      - {method: "org.apache.commons.io.FileUtils::copyURLToFile", argument: 1}
