# Streams, files and the network.
text-constants:
  java.io.File.separator: /
  java.io.File.separatorChar: /

classes:
  # A stream stands for what is read through it.
  - class: java.io.InputStream java.io.Reader
    methods:
      - {method: new, flows: 1 -> this as data}
      - {method: read readFully, flows: this -> 1 as data, is: textless}
      - {method: readLine readAllBytes readNBytes readUTF, flows: this -> result as data}
      - {method: lines, flows: this -> result.each as data}
      - {method: transferTo, behaviour: copy-stream, is: textless}
      - {method: close available skip reset mark, is: inert textless}
  - class: >-
      java.io.BufferedInputStream java.io.ByteArrayInputStream java.io.DataInputStream java.io.FilterInputStream
      java.io.PushbackInputStream java.io.FileInputStream java.util.zip.ZipInputStream
      java.util.zip.GZIPInputStream java.util.zip.InflaterInputStream
    extends: java.io.InputStream
  - {class: java.io.BufferedReader java.io.InputStreamReader java.io.StringReader java.io.CharArrayReader java.io.FileReader, extends: java.io.Reader}
  - {class: java.io.LineNumberReader, extends: java.io.BufferedReader}
  - {class: java.io.ObjectInput java.io.DataInput java.io.Console, extends: java.io.InputStream}
  - {class: java.io.ObjectInputStream, extends: java.io.ObjectInput}
  - class: java.io.ObjectInput
    methods:
      - {method: readObject readUnshared, flows: this -> result as mixed}
      - {method: setObjectInputFilter, behaviour: clear, is: textless}

  - class: java.io.Writer java.io.OutputStream
    extends: java.lang.Appendable java.io.Flushable
    methods:
      - {method: new, behaviour: wrap-writer}
      - {method: write print println append writeBytes writeUTF writeChars writeObject, behaviour: write}
      - {method: printf format, behaviour: write-formatted, with: {text-conversions: sScC}}
      - {method: toByteArray getBuffer, behaviour: to-text}
      - {method: writeTo, behaviour: copy-stream, is: textless}
      - {method: flush close newLine, is: inert textless}
  - {class: java.io.PrintWriter java.io.BufferedWriter java.io.OutputStreamWriter java.io.FileWriter, extends: java.io.Writer}
  - class: >-
      java.io.PrintStream java.io.BufferedOutputStream java.io.DataOutputStream java.io.ObjectOutputStream
      java.io.FileOutputStream java.io.FilterOutputStream java.io.ObjectOutput java.io.DataOutput
    extends: java.io.OutputStream
  - class: java.io.StringWriter java.io.CharArrayWriter
    extends: java.io.Writer
    methods:
      - {method: new, behaviour: new-builder, with: {starts: empty}}
  - class: java.io.ByteArrayOutputStream
    extends: java.io.OutputStream
    methods:
      - {method: new, behaviour: new-builder, with: {starts: empty}}

  # What a file holds does not come from its name.
  - class: >-
      java.io.FileInputStream java.io.FileReader java.io.FileOutputStream java.io.FileWriter
      java.io.RandomAccessFile java.util.zip.ZipFile
    methods:
      - {method: new}
  - class: java.io.File
    methods:
      - {method: new, behaviour: join-path, is: inert}
      - {method: getPath getAbsolutePath getAbsoluteFile toPath toURI toURL getParent getParentFile, behaviour: same-text, is: inert}
      - {method: getCanonicalPath getCanonicalFile, behaviour: canonical-path, is: inert}
      - {method: getName, flows: this -> result, removes: slash climb root scheme, is: inert}
      - {method: "*"}
  - class: java.nio.file.Path
    methods:
      - {method: of, behaviour: join-path, is: inert}
      - {method: resolve resolveSibling, behaviour: resolve, is: inert}
      - {method: toAbsolutePath toFile toUri getParent subpath, behaviour: same-text, is: inert}
      - {method: normalize toRealPath, behaviour: canonical-path, is: inert}
      - {method: getFileName getName, flows: this -> result, removes: slash climb root scheme, is: inert}
      - {method: relativize, flows: 1 -> result, is: inert}
      - {method: startsWith, behaviour: starts-with, is: inert textless}
      - {method: endsWith isAbsolute getNameCount, is: inert textless}
  - class: java.nio.file.Paths
    methods:
      - {method: get, behaviour: join-path, is: inert}
  - class: java.nio.file.FileSystem
    methods:
      - {method: getPath, flows: 1 -> result; 2+ -> result as text, is: inert}
  - class: java.nio.file.Files
    methods:
      - {method: write writeString createFile createDirectory createDirectories, flows: 1 -> result}
      - {method: copy, behaviour: copy-file}
      - {method: "*"}

  - class: java.net.URI java.net.URL
    methods:
      - {method: new create, behaviour: new-url, is: inert}
      - {method: resolve, behaviour: resolve, is: inert}
      - {method: toURL toURI normalize toExternalForm toASCIIString, behaviour: same-text, is: inert}
      - {method: getHost, behaviour: url-part, with: {part: host}, flows: this -> result, keeps: word punctuation root, is: inert}
      - {method: getScheme getProtocol, behaviour: url-part, with: {part: scheme}, flows: this -> result, keeps: word scheme, is: inert}
      - {method: getPath getRawPath getFile getQuery getRawQuery getFragment getRef getAuthority getUserInfo, flows: this -> result, is: inert}
      - {method: getPort isAbsolute, is: inert textless}
      - {method: openConnection openStream getContent}
  - class: java.net.URLConnection java.net.Socket java.net.http.HttpClient java.net.http.HttpResponse
    methods:
      - {method: "*"}
  - {class: java.net.HttpURLConnection, extends: java.net.URLConnection}
  - {class: javax.net.ssl.HttpsURLConnection, extends: java.net.HttpURLConnection}
  - {class: java.net.InetSocketAddress java.net.http.HttpRequest java.net.http.HttpRequest.Builder}

sources:
  - kind: file
    method: >-
      java.io.FileInputStream::new java.io.FileReader::new java.io.RandomAccessFile::new java.util.zip.ZipFile::new
      java.io.File::list java.io.File::listFiles java.net.Socket::getInputStream java.net.URL::openStream
      java.net.URLConnection::getInputStream java.net.http.HttpResponse::body
  - {kind: file, class: java.nio.file.Files, method: readString readAllBytes readAllLines lines newInputStream newBufferedReader}

tasks:
  - id: path-traversal
    sinks:
      - class: java.io.File
        argument: this
        method: >-
          delete deleteOnExit exists createNewFile mkdir mkdirs renameTo list listFiles isFile isDirectory
          canRead canWrite length lastModified setExecutable setReadable setWritable
      - {method: "java.io.File::renameTo", argument: 1}
      - {method: "java.io.File::createTempFile", argument: 3}
      - argument: 1
        method: new
        class: >-
          java.io.FileInputStream java.io.FileReader java.io.FileOutputStream java.io.FileWriter
          java.io.RandomAccessFile java.util.zip.ZipFile
      - class: java.nio.file.Files
        argument: 1
        method: >-
          readString readAllBytes readAllLines lines newInputStream newBufferedReader newOutputStream
          newBufferedWriter newByteChannel newDirectoryStream write writeString delete deleteIfExists createFile
          createDirectory createDirectories createLink createSymbolicLink move list walk walkFileTree exists
          notExists size setPosixFilePermissions
      - {class: java.nio.file.Files, method: move createLink createSymbolicLink, argument: 2}
      - {channel: copied-file, label: Files.copy()}
      - {method: "java.nio.channels.FileChannel::open", argument: 1}
      - {class: java.lang.Class java.lang.ClassLoader, method: getResource getResourceAsStream, argument: 1}

  - id: ssrf
    sinks:
      - {class: java.net.URL, method: openConnection openStream getContent, argument: this}
      - {method: "java.net.Socket::new java.net.http.HttpRequest::newBuilder java.net.http.HttpRequest.Builder::uri", argument: 1}

  - id: unserialize
    sinks:
      - {class: java.io.ObjectInput, method: readObject readUnshared, argument: this}
      - {method: "java.beans.XMLDecoder::new", argument: 1}
