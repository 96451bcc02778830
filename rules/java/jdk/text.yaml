# Strings, builders, numbers and regular expressions.
classes:
  - {class: java.lang.String, extends: java.lang.CharSequence}
  - class: java.lang.CharSequence
    methods:
      - method: trim strip stripLeading stripTrailing stripIndent toLowerCase toUpperCase intern
        behaviour: same-text
        is: inert
        unknown-receiver: true
      - {method: new valueOf copyValueOf, behaviour: to-text, flows: 1.each -> result, is: inert}
      - {method: getBytes repeat indent, behaviour: same-text, is: inert}
      - {method: toCharArray chars codePoints lines, behaviour: same-text, flows: this -> result.each, is: inert}
      - {method: translateEscapes, flows: this -> result, decodes: escapes, is: inert}
      - {method: concat, behaviour: concatenate, is: inert, unknown-receiver: true}
      - {method: charAt, behaviour: character-at, is: inert, unknown-receiver: true}
      - {method: substring subSequence, behaviour: substring, is: inert, unknown-receiver: true}
      - {method: split, behaviour: split, is: inert, unknown-receiver: true}
      - {method: replace, behaviour: replace, is: inert, unknown-receiver: true}
      - {method: replaceAll, behaviour: replace-matches, is: inert undelimited, unknown-receiver: true}
      - {method: replaceFirst, flows: this -> result; 2 -> result as text, is: inert}
      - {method: format formatted, behaviour: format, with: {text-conversions: sScC}, is: inert}
      - {method: join, behaviour: join, is: inert}
      - {method: getChars, flows: this -> 3, is: inert textless}
      - {method: equalsIgnoreCase contentEquals, behaviour: equal-loosely, is: inert textless, unknown-receiver: true}
      - {method: isEmpty isBlank, behaviour: is-empty, is: inert textless}
      - {method: contains, behaviour: contains, is: inert textless}
      - {method: startsWith, behaviour: starts-with, is: inert textless, unknown-receiver: true}
      - {method: matches, behaviour: matches, is: inert textless, unknown-receiver: true}
      - method: length indexOf lastIndexOf endsWith compareTo compareToIgnoreCase regionMatches hashCode codePointAt
        is: inert textless

  - class: java.lang.Appendable
    methods:
      - {method: append, behaviour: write}
  - class: java.lang.StringBuilder java.lang.StringBuffer
    extends: java.lang.Appendable java.lang.CharSequence
    methods:
      - {method: new, behaviour: new-builder}
      - {method: append, behaviour: write, is: inert}
      - {method: insert replace setCharAt, behaviour: insert, is: inert}
      - {method: setLength delete deleteCharAt reverse, behaviour: shorten, is: inert}
  - class: java.util.StringJoiner
    extends: java.lang.Appendable
    methods:
      - {method: new, behaviour: new-builder, with: {starts: empty}}
      - {method: add merge, behaviour: write, is: inert}
  - class: java.util.Formatter
    extends: java.lang.Appendable java.io.Flushable
    methods:
      - {method: new, behaviour: wrap-writer}
      - {method: format, behaviour: write-formatted, with: {text-conversions: sScC}}
  - class: java.text.MessageFormat
    methods:
      - {method: format, behaviour: format-message, is: inert}
  - class: java.text.Normalizer
    methods:
      # Compatibility forms turn letters such as the full-width ones into ASCII's signs.
      - {method: normalize, decodes: opaque, is: inert}
  - class: java.util.StringTokenizer java.util.Scanner
    methods:
      - {method: new, flows: 1 -> this as data}

  # A text that has been parsed as a number is one.
  - class: java.lang.Integer java.lang.Long java.lang.Short java.lang.Byte java.math.BigInteger
    methods:
      # What is left stands for its range: see src/java/dialect/numbers.cpp.
      - method: new parseInt parseLong parseShort parseByte parseUnsignedInt parseUnsignedLong valueOf decode
        keeps: punctuation percent
        guard: {keeps: digits, when: returns}
        is: inert
      - {method: intValue longValue shortValue byteValue, flows: this -> result, keeps: punctuation percent, is: inert}
      - {method: "*", is: inert textless}
  - class: java.lang.Double java.lang.Float java.math.BigDecimal java.util.UUID java.lang.Enum
    methods:
      - {method: new parseDouble parseFloat valueOf fromString, guard: {keeps: digits, when: returns}, is: inert textless}
      - {method: "*", is: inert textless}
  - class: >-
      java.lang.Boolean java.lang.Math java.lang.StrictMath java.util.Date java.util.Calendar
      java.text.DateFormat java.text.NumberFormat java.util.Locale java.util.Random
    methods:
      - {method: "*", is: inert textless}
  - {class: java.text.SimpleDateFormat, extends: java.text.DateFormat}
  - {class: java.security.SecureRandom, extends: java.util.Random}
  - {class: java.text.DecimalFormat, extends: java.text.NumberFormat}
  - {class: java.util.GregorianCalendar, extends: java.util.Calendar}
  - {class: java.sql.Date java.sql.Time java.sql.Timestamp, extends: java.util.Date}
  - class: java.lang.Character
    methods:
      - {method: isDigit, guard: {keeps: digits}, is: inert textless}
      - {method: isLetter isLetterOrDigit isAlphabetic isUpperCase isLowerCase, guard: {keeps: word}, is: inert textless}
      - {method: isJavaIdentifierStart isJavaIdentifierPart, guard: {keeps: word dollar}, is: inert textless}
      - {method: isWhitespace isSpaceChar, guard: {keeps: space newline}, is: inert textless}
      - {method: new valueOf toString toLowerCase toUpperCase charValue, behaviour: same-text, is: inert}

  - class: java.util.regex.Pattern
    methods:
      - {method: compile pattern, behaviour: same-text}
      - {method: quote, flows: 1 -> result, is: inert}
      - {method: matches, behaviour: matches, with: {pattern: first}, is: textless}
      - {method: matcher, behaviour: matcher, is: inert}
      - {method: split splitAsStream, flows: 1 -> result.each, is: inert}
  - class: java.util.regex.Matcher
    methods:
      - {method: matches find lookingAt, behaviour: matcher-test, is: inert textless}
      - {method: group, behaviour: matcher-group, is: inert}
      - {method: replaceAll, behaviour: matcher-replace, is: inert undelimited}
      - {method: quoteReplacement, flows: 1 -> result, is: inert}
      - {method: appendReplacement appendTail, flows: this 1 2 -> 1 as text, is: inert}

  - class: java.net.URLEncoder
    methods:
      - {method: encode, keeps: word punctuation percent}
  - class: java.net.URLDecoder
    methods:
      - {method: decode, decodes: percent}
  # The padding and the two signs of Base64 break out of nothing worth a report.
  - class: java.util.Base64.Encoder java.util.HexFormat
    methods:
      - {method: encode encodeToString formatHex, keeps: word}
      - {method: parseHex, decodes: opaque}
  - class: java.util.Base64.Decoder
    methods:
      - {method: decode wrap, decodes: opaque}
  - class: javax.xml.bind.DatatypeConverter
    methods:
      - {method: printBase64Binary printHexBinary, keeps: word}
      - {method: parseBase64Binary parseHexBinary, decodes: opaque}
  # Nobody chooses what a digest spells.
  - class: java.security.MessageDigest javax.crypto.Mac java.security.Signature
    methods:
      - {method: "*"}

  - class: java.util.Objects
    methods:
      - {method: requireNonNull, behaviour: or-else, is: inert}
      - {method: requireNonNullElse toString, behaviour: or-else, is: inert}
      - {method: equals, behaviour: equal, is: inert textless}
      - {method: "*", is: inert textless}
