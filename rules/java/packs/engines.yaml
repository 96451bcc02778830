# Libraries that run expressions, scripts, templates and queries, or that make objects from text.
classes:
  - class: >-
      javax.el.ExpressionFactory javax.el.ELProcessor ognl.Ognl org.mvel2.MVEL groovy.lang.GroovyShell groovy.util.Eval
      groovy.lang.GroovyClassLoader org.apache.commons.jexl3.JexlEngine org.apache.commons.jexl2.JexlEngine bsh.Interpreter
      org.graalvm.polyglot.Context org.mozilla.javascript.Context org.apache.velocity.app.Velocity
      org.apache.velocity.app.VelocityEngine com.unboundid.ldap.sdk.LDAPInterface
    methods:
      - {method: "*"}
  - {class: com.unboundid.ldap.sdk.LDAPConnection com.unboundid.ldap.sdk.LDAPConnectionPool, extends: com.unboundid.ldap.sdk.LDAPInterface}
  - class: com.unboundid.ldap.sdk.Filter
    methods:
      - {method: encodeValue, removes: parenthesis operator}
      - {method: "*"}
  - {class: org.dom4j.Document org.dom4j.Element, extends: org.dom4j.Node}
  - class: org.apache.commons.exec.CommandLine
    methods:
      - {method: parse new, behaviour: execute}
  - class: >-
      freemarker.template.Template org.yaml.snakeyaml.Yaml com.thoughtworks.xstream.XStream org.apache.xpath.XPathAPI
      org.apache.commons.lang3.SerializationUtils org.springframework.util.SerializationUtils

tasks:
  - id: codei
    sinks:
      - {class: javax.el.ExpressionFactory, method: createValueExpression createMethodExpression, argument: 2}
      - {class: javax.el.ELProcessor, method: eval getValue, argument: 1}
      - {class: ognl.Ognl, method: getValue setValue parseExpression, argument: 1}
      - {class: org.mvel2.MVEL, method: eval evalToString evalToBoolean compileExpression, argument: 1}
      - {class: groovy.lang.GroovyShell, method: evaluate parse run, argument: 1}
      - {method: "groovy.util.Eval::me groovy.lang.GroovyClassLoader::parseClass bsh.Interpreter::eval", argument: 1}
      - {class: org.apache.commons.jexl3.JexlEngine org.apache.commons.jexl2.JexlEngine, method: createExpression createScript, argument: 1}
      - {method: "org.graalvm.polyglot.Context::eval org.mozilla.javascript.Context::evaluateString", argument: 2}
      - {class: org.apache.velocity.app.Velocity org.apache.velocity.app.VelocityEngine, method: evaluate, argument: 4}
      - {method: "freemarker.template.Template::new", argument: 2}
      # Bean Validation reads the message of a violation as an expression.
      - {method: "javax.validation.ConstraintValidatorContext::buildConstraintViolationWithTemplate", argument: 1}

  - id: ldapi
    sinks:
      - {class: com.unboundid.ldap.sdk.LDAPInterface, method: search searchForEntry, argument: 3}
      - {method: "com.unboundid.ldap.sdk.Filter::create", argument: 1}

  - id: xpathi
    sinks:
      - {class: org.dom4j.Node, method: selectNodes selectSingleNode valueOf, argument: 1}
      - {class: org.apache.xpath.XPathAPI, method: eval selectNodeList selectSingleNode selectNodeIterator, argument: 2}

  - id: unserialize
    sinks:
      - {class: org.yaml.snakeyaml.Yaml, method: load loadAll, argument: 1}
      - {method: "com.thoughtworks.xstream.XStream::fromXML", argument: 1}
      - {class: org.apache.commons.lang3.SerializationUtils org.springframework.util.SerializationUtils, method: deserialize, argument: 1}
