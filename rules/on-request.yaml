# The tasks that are not injection. They run only when named, or with --task all. Each language's
# models say which calls post to these channels. See docs/tasks.md.
tasks:
  - id: integer-overflow
    title: Integer overflow
    cwe: 190
    severity: medium
    default: false
    advice: >-
      Check the number against bounds that keep the result in range, compute in a wider type, or
      use Math.addExact() and its kin.

  - id: weak-hash
    title: Weak hash function
    cwe: 328
    severity: medium
    default: false
    advice: >-
      Use SHA-256 or a stronger function. For a password, use one made for passwords, such as
      Argon2 or bcrypt.
    own-sources-only: true
    sources:
      - {channel: setting, label: a choice of the program's}
    sinks:
      - {channel: digest-md2, label: MD2}
      - {channel: digest-md4, label: MD4}
      - {channel: digest-md5, label: MD5}
      - {channel: digest-sha1, label: SHA-1}

  - id: weak-cipher
    title: Weak cipher
    cwe: 327
    severity: high
    default: false
    advice: >-
      Use AES in GCM mode or ChaCha20-Poly1305, with a new nonce for each message.
    own-sources-only: true
    sources:
      - {channel: setting, label: a choice of the program's}
    sinks:
      - {channel: cipher-des, label: DES}
      - {channel: cipher-triple-des, label: Triple DES}
      - {channel: cipher-rc2, label: RC2}
      - {channel: cipher-rc4, label: RC4}
      - {channel: cipher-blowfish, label: Blowfish}
      - {channel: cipher-aes-ecb, label: AES in ECB mode}

  - id: weak-random
    title: Predictable random numbers
    cwe: 330
    severity: low
    default: false
    advice: >-
      Where the numbers must not be guessed, use SecureRandom in Java, and random_bytes() or
      random_int() in PHP.
    own-sources-only: true
    sources:
      - {channel: setting, label: a choice of the program's}
    sinks:
      - {channel: predictable-random, label: a predictable generator}

  - id: insecure-cookie
    title: Cookie without the Secure flag
    cwe: 614
    severity: low
    default: false
    advice: >-
      Set the Secure flag, so that browsers never send the cookie without TLS.
    own-sources-only: true
    sources:
      - {channel: setting, label: a choice of the program's}
    sinks:
      - {channel: cookie-without-secure, label: a cookie without the Secure flag}

  - id: trust-boundary
    title: Input is stored in the session
    cwe: 501
    severity: low
    default: false
    advice: >-
      Validate the value before it is stored. Other code trusts what the session holds.

  - id: file-upload
    title: Input chooses the ending of a stored file
    cwe: 434
    severity: high
    default: false
    advice: >-
      Make the file's name yourself, and take its ending from a fixed list.
    sinks:
      - {channel: stored-file-name, label: the ending of a stored file}

  - id: xxe
    title: XML external entities
    cwe: 611
    severity: high
    default: false
    advice: >-
      Have the parser refuse document type declarations, or at least external entities.
    sinks:
      - {channel: xml-with-entities, label: a parser that expands external entities}
