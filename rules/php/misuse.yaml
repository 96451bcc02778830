# What the tasks that are not injection need to know of PHP. See docs/tasks.md.
models:
  - {function: move_uploaded_file, behaviour: store-upload, is: textless}

constants:
  LIBXML_NOENT: 2
  LIBXML_DTDLOAD: 4
  LIBXML_DTDATTR: 8
  LIBXML_DTDVALID: 16
  LIBXML_NOERROR: 32
  LIBXML_NOWARNING: 64
  LIBXML_NOBLANKS: 256
  LIBXML_XINCLUDE: 1024
  LIBXML_NONET: 2048
  LIBXML_NSCLEAN: 8192
  LIBXML_NOCDATA: 16384
  LIBXML_COMPACT: 65536
  LIBXML_PARSEHUGE: 524288
  LIBXML_BIGLINES: 4194304

tasks:
  - id: trust-boundary
    sinks:
      - {channel: session-value, label: the session}
