# Exceptions, processes, reflection, logs, and the JDK's engines.
models:
  - {function: cocoa.standardInput, returns: java.io.InputStream}
  - {function: cocoa.commandLine}

classes:
  - class: java.lang.Throwable
    methods:
      - {method: new initCause, flows: 1+ -> this as text}
      - {method: getMessage getLocalizedMessage getCause, flows: this -> result as text}
      - {method: printStackTrace, behaviour: copy-stream, is: textless}
  - {class: java.lang.Exception java.lang.Error, extends: java.lang.Throwable}
  - class: >-
      java.lang.RuntimeException java.lang.InterruptedException java.lang.ReflectiveOperationException
      java.io.IOException java.sql.SQLException java.text.ParseException java.net.URISyntaxException
      javax.servlet.ServletException
    extends: java.lang.Exception
  - class: >-
      java.lang.IllegalArgumentException java.lang.IllegalStateException java.lang.NullPointerException
      java.lang.UnsupportedOperationException java.lang.SecurityException java.lang.ArithmeticException
      java.lang.IndexOutOfBoundsException java.lang.ClassCastException java.util.NoSuchElementException
      java.io.UncheckedIOException
    extends: java.lang.RuntimeException
  - {class: java.lang.NumberFormatException, extends: java.lang.IllegalArgumentException}
  - {class: java.lang.ClassNotFoundException, extends: java.lang.ReflectiveOperationException}
  - {class: java.io.FileNotFoundException java.io.UnsupportedEncodingException java.net.MalformedURLException, extends: java.io.IOException}
  - {class: java.lang.AssertionError, extends: java.lang.Error}

  - class: java.lang.System
    methods:
      - {method: arraycopy, flows: 1 3 -> 3; 1.each -> 3.each, is: inert textless}
      - {method: getProperty, flows: 2 -> result}
      - {method: exit, is: exiting textless}
      - {method: "*"}
  - class: java.lang.Runtime
    methods:
      - {method: exec, behaviour: execute}
      - {method: "*"}
  - class: java.lang.ProcessBuilder
    methods:
      - {method: new command, behaviour: command-words}
      - {method: "*"}
  - class: java.lang.Process
    methods:
      - {method: "*"}
  - class: java.lang.Thread
    methods:
      - {method: new, callback: 1}

  - class: java.lang.Class
    methods:
      - {method: forName getName getCanonicalName asSubclass getConstructor getDeclaredConstructor, behaviour: same-text}
      - {method: newInstance, behaviour: new-instance}
      - {method: getMethod getDeclaredMethod, behaviour: find-member, returns: java.lang.reflect.Method}
      - {method: getField getDeclaredField, behaviour: find-member, returns: java.lang.reflect.Field}
      - {method: cast, flows: 1 -> result, is: inert}
      - {method: "*"}
  - class: java.lang.ClassLoader
    methods:
      - {method: loadClass, flows: 1 -> result}
      - {method: "*"}
  - class: java.lang.reflect.Constructor
    methods:
      - {method: newInstance, behaviour: new-instance}
  - class: java.lang.reflect.Method
    methods:
      - {method: invoke, behaviour: invoke}
  - class: java.lang.reflect.Field
    methods:
      - {method: get set, behaviour: access-field}

  - class: >-
      java.util.logging.Logger org.slf4j.Logger org.apache.log4j.Logger org.apache.logging.log4j.Logger
      org.apache.commons.logging.Log
    methods:
      - {method: "*", is: textless}

  # What a search or a script gives is not the text that asked for it.
  - class: javax.naming.Context javax.xml.xpath.XPath javax.xml.xpath.XPathExpression javax.script.ScriptEngine
    methods:
      - {method: "*"}
  - {class: javax.naming.InitialContext javax.naming.directory.DirContext, extends: javax.naming.Context}
  - {class: javax.naming.directory.InitialDirContext javax.naming.ldap.LdapContext, extends: javax.naming.directory.DirContext}
  - {class: javax.naming.ldap.InitialLdapContext, extends: javax.naming.ldap.LdapContext javax.naming.directory.InitialDirContext}
  - {class: javax.script.Compilable java.beans.XMLDecoder java.nio.channels.FileChannel}
  - class: javax.naming.ldap.Rdn
    methods:
      - {method: escapeValue, removes: operator}

sources:
  - {kind: environment, class: java.lang.System, method: getenv getProperty getProperties}
  - {kind: environment, function: cocoa.standardInput, label: the standard input}
  - {kind: environment, function: cocoa.commandLine, label: the command line}
  - {kind: environment, method: "java.io.Console::readLine"}
  - {kind: command, class: java.lang.Process, method: getInputStream getErrorStream}

tasks:
  - id: cmdi
    sinks:
      - {channel: command, label: a command that is run}
      - {channel: command-environment, label: the environment of a command, language: any}

  - id: codei
    sinks:
      - {method: "javax.script.ScriptEngine::eval javax.script.Compilable::compile", argument: 1}
      - {method: "java.lang.Class::forName java.lang.ClassLoader::loadClass", argument: 1}
      # A name with a scheme, such as ldap://host/a, makes JNDI fetch an object and run its code.
      - {method: "javax.naming.Context::lookup", argument: 1, language: url}

  - id: ldapi
    sinks:
      - {method: "javax.naming.directory.DirContext::search", argument: 1 2}

  - id: xpathi
    sinks:
      - {class: javax.xml.xpath.XPath, method: evaluate evaluateExpression compile, argument: 1}
