# What the tasks that are not injection need to know of Java's libraries. See docs/tasks.md.
models:
  - {function: cocoa.configured, behaviour: configured, is: inert}

classes:
  - class: java.security.MessageDigest
    methods:
      - method: getInstance
        behaviour: listed-name
        with: {digest-md2: md2, digest-md4: md4, digest-md5: md5, digest-sha1: sha sha1 sha-1,
               digest-sha2: sha-224 sha-256 sha-384 sha-512*, digest-sha3: sha3-*}
  - class: org.apache.commons.codec.digest.DigestUtils org.springframework.util.DigestUtils
    methods:
      - {method: md5 md5Hex getMd5Digest md5Digest md5DigestAsHex, flows: channel(setting) -> channel(digest-md5)}
      - {method: sha shaHex sha1 sha1Hex getSha1Digest, flows: channel(setting) -> channel(digest-sha1)}
  # AES with no mode is AES in ECB mode.
  - class: javax.crypto.Cipher
    methods:
      - method: getInstance
        behaviour: listed-name
        with: {cipher-des: des des/* pbewithmd5anddes, cipher-triple-des: desede* tripledes*, cipher-rc2: rc2*,
               cipher-rc4: rc4* arcfour*, cipher-blowfish: blowfish*, cipher-aes-ecb: aes aes/ecb/*,
               cipher-aes-cbc: aes/cbc/*, cipher-aes-gcm: aes/gcm/*}

  - class: java.util.Random java.util.SplittableRandom
    methods:
      - {method: new, flows: channel(setting) -> channel(predictable-random)}
  - class: java.security.SecureRandom
    methods:
      - {method: new}
  - class: java.util.concurrent.ThreadLocalRandom
    extends: java.util.Random
    methods:
      - {method: current, flows: channel(setting) -> channel(predictable-random)}
  - class: java.lang.Math java.lang.StrictMath
    methods:
      - {method: random, flows: channel(setting) -> channel(predictable-random), is: textless}

  - class: javax.servlet.http.Cookie
    methods:
      - {method: new, behaviour: mark-unsafe, flows: 1+ -> this as text}
      - {method: setSecure, behaviour: harden, with: {"true": itself}, is: textless}
      - {method: setHttpOnly setMaxAge setPath setDomain setComment setVersion, is: textless}
  - class: javax.servlet.ServletResponse
    methods:
      - {method: addCookie, behaviour: use-marked, with: {channel: cookie-without-secure}, is: textless}

  # These expand external entities until they are told not to.
  - class: javax.xml.parsers.DocumentBuilderFactory
    extends: cocoa.XmlSettings
    methods:
      - {method: newInstance newDefaultInstance, behaviour: carry-mark, returns: javax.xml.parsers.DocumentBuilderFactory}
      - {method: newDocumentBuilder, behaviour: carry-mark, returns: javax.xml.parsers.DocumentBuilder}
  - class: javax.xml.parsers.SAXParserFactory
    extends: cocoa.XmlSettings
    methods:
      - {method: newInstance newDefaultInstance, behaviour: carry-mark, returns: javax.xml.parsers.SAXParserFactory}
      - {method: newSAXParser, behaviour: carry-mark, returns: javax.xml.parsers.SAXParser}
  - class: javax.xml.parsers.SAXParser org.xml.sax.helpers.XMLReaderFactory
    methods:
      - {method: getXMLReader createXMLReader, behaviour: carry-mark, returns: org.xml.sax.XMLReader}
  - class: javax.xml.stream.XMLInputFactory
    methods:
      - {method: newInstance newFactory, behaviour: carry-mark, returns: javax.xml.stream.XMLInputFactory}
  - class: org.dom4j.io.SAXReader org.jdom2.input.SAXBuilder org.jdom.input.SAXBuilder
    methods:
      - {method: new, behaviour: mark-unsafe}
  - class: >-
      javax.xml.parsers.DocumentBuilder javax.xml.parsers.SAXParser org.xml.sax.XMLReader javax.xml.stream.XMLInputFactory
      org.dom4j.io.SAXReader org.jdom2.input.SAXBuilder org.jdom.input.SAXBuilder
    extends: cocoa.XmlSettings
    methods:
      - {method: parse read build createXMLStreamReader createXMLEventReader, behaviour: parse-document, flows: 1 -> result as mixed}
  - class: cocoa.XmlSettings
    methods:
      - method: setFeature setProperty setAttribute
        behaviour: harden
        is: textless
        with:
          "true": "*disallow-doctype-decl"
          "false": "*external-general-entities *supportdtd support_dtd *issupportingexternalentities is_supporting_external_entities"
          other: access_external_dtd *accessexternaldtd

  - class: org.springframework.web.multipart.MultipartFile
    methods:
      - {method: transferTo, behaviour: store-upload, is: textless}
  - class: javax.servlet.http.Part org.apache.commons.fileupload.FileItem
    methods:
      - {method: write, behaviour: store-upload, is: textless}

tasks:
  - id: integer-overflow
    # The builder draws no edge from a value to the number that is made of it.
    pass-through:
      - {function: cocoa.number, argument: 1}
    sinks:
      - {channel: int-addition, label: an addition that can overflow an int}
      - {channel: int-subtraction, label: a subtraction that can overflow an int}
      - {channel: int-multiplication, label: a multiplication that can overflow an int}
      - {channel: long-addition, label: an addition that can overflow a long}
      - {channel: long-subtraction, label: a subtraction that can overflow a long}
      - {channel: long-multiplication, label: a multiplication that can overflow a long}
      - {channel: narrowing-to-int, label: a narrowing to int}
      - {channel: narrowing-to-short, label: a narrowing to short}
      - {channel: narrowing-to-byte, label: a narrowing to byte}

  - id: trust-boundary
    sinks:
      - {class: javax.servlet.http.HttpSession, method: setAttribute putValue, argument: 1 2}
