# The built-in tasks. Their sources and sinks are in each language's folder.
tasks:
  - id: xss
    title: Cross-site scripting
    cwe: 79
    severity: high
    language: html
    advice: >-
      Encode the value for the place where it is printed. In PHP, use htmlspecialchars() with
      ENT_QUOTES in text and quoted attributes, rawurlencode() for a part of a URL, and json_encode() with
      the JSON_HEX_ flags in a script. In Java, use an encoder such as OWASP's Encode, or let the
      template escape it. Check the scheme of a whole URL.

  - id: sqli
    title: SQL injection
    cwe: 89
    severity: critical
    language: sql
    advice: >-
      Send the value as a bound parameter of a prepared statement. Where that cannot be done, as
      for a column name or a sort order, choose it from a fixed list. Escaping protects only a
      value that stands between quotes.

  - id: cmdi
    title: Command injection
    cwe: 78
    severity: critical
    language: shell
    advice: >-
      Give the command to proc_open() or ProcessBuilder as a list, so that no shell reads it.
      Otherwise, in PHP, pass each value through escapeshellarg() and put no quotes of your own
      around the result. escapeshellcmd() still lets the value add options.

  - id: codei
    title: Code injection
    cwe: 94
    severity: critical
    language: code
    advice: >-
      Do not build code or the name of a function from input. Look the input up in a fixed table
      of actions, or parse it as data.

  - id: file-include
    title: File inclusion
    cwe: 98
    severity: critical
    language: path
    advice: >-
      Choose the file from a fixed list. At the least, put a constant folder in front and reduce
      the value to a file's name, as PHP's basename() does.

  - id: path-traversal
    title: Path traversal
    cwe: 22
    severity: high
    language: path
    advice: >-
      Reduce the value to a file's name, with basename() or Path.getFileName(). Or resolve the whole
      path, with realpath() or Path.toRealPath(), and check that it lies in the intended folder.

  - id: ldapi
    title: LDAP injection
    cwe: 90
    severity: high
    language: ldap
    advice: >-
      In PHP, pass the value through ldap_escape(), with LDAP_ESCAPE_FILTER in a filter and
      LDAP_ESCAPE_DN in a distinguished name. In Java, give it to search() as an argument of the
      filter.

  - id: xpathi
    title: XPath injection
    cwe: 643
    severity: high
    language: xpath
    advice: >-
      XPath has no escape for quotes. Allow only letters and digits in the value, or select the
      nodes with a constant expression and compare them in your own code. Java can also bind the
      value as a variable of the expression.

  - id: open-redirect
    title: Open redirect
    cwe: 601
    severity: medium
    language: redirect
    advice: >-
      Choose the target from a fixed list, or start it with your own host and a slash. A lone
      slash is not enough, since browsers read //host as another site.

  - id: ssrf
    title: Server-side request forgery
    cwe: 918
    severity: high
    language: url
    advice: >-
      Fix the scheme, the host and the slash after it, and percent-encode the value.
      If users must choose the host, check it against a fixed list and do not follow redirects.

  - id: unserialize
    title: Deserialisation of untrusted data
    cwe: 502
    severity: critical
    language: serialised
    advice: >-
      Use JSON for data from outside. If the format cannot change, authenticate the data with an HMAC
      first, and limit its classes with PHP's allowed_classes or Java's ObjectInputFilter.
