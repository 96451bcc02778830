# Encoders and sanitisers: OWASP's, ESAPI, Commons Text and Lang, Guava and jsoup.
classes:
  - class: org.owasp.encoder.Encode
    methods:
      - {method: forHtml forXml forXmlAttribute, removes: less greater single-quote double-quote}
      - {method: forHtmlAttribute, removes: less single-quote double-quote}
      - {method: forHtmlContent forXmlContent, removes: less greater}
      - {method: forHtmlUnquotedAttribute, removes: less greater single-quote double-quote backtick space newline}
      - {method: forJavaScript forJavaScriptAttribute, removes: single-quote double-quote ampersand end-tag newline}
      - {method: forJavaScriptBlock forJavaScriptSource forJava, removes: unescaped-single-quote unescaped-double-quote end-tag newline}
      - {method: forCssString forCssUrl, removes: less greater single-quote double-quote parenthesis ampersand newline}
      - {method: forUriComponent, keeps: word punctuation percent}
      - {method: forUri, removes: less greater double-quote space newline}

  - class: org.owasp.esapi.Encoder
    methods:
      - {method: encodeForHTML encodeForXML, removes: less greater single-quote double-quote backtick parenthesis}
      - {method: encodeForHTMLAttribute encodeForXMLAttribute, removes: less greater single-quote double-quote backtick parenthesis space newline}
      - {method: encodeForJavaScript encodeForCSS encodeForVBScript encodeForBase64, keeps: word}
      - {method: encodeForURL, keeps: word punctuation percent}
      - {method: encodeForSQL, flows: 2 -> result, removes: unescaped-single-quote}
      - {method: encodeForOS, flows: 2 -> result, keeps: word}
      - {method: encodeForLDAP encodeForDN, removes: parenthesis operator}
      - {method: encodeForXPath, removes: single-quote double-quote parenthesis operator}
      - {method: canonicalize decodeFromURL, decodes: percent}
      - {method: decodeForHTML, decodes: entities}
      - {method: decodeFromBase64, decodes: opaque}
  # Its patterns are the installation's.
  - class: org.owasp.esapi.Validator
    methods:
      - {method: "*"}

  - class: org.apache.commons.text.StringEscapeUtils
    methods:
      - {method: escapeHtml escapeHtml3 escapeHtml4, removes: less greater double-quote}
      - {method: escapeXml escapeXml10 escapeXml11, removes: less greater single-quote double-quote}
      - {method: escapeJavaScript escapeEcmaScript, removes: unescaped-single-quote unescaped-double-quote end-tag newline}
      - {method: escapeJson, removes: unescaped-double-quote end-tag newline}
      - {method: escapeJava, removes: unescaped-double-quote newline}
      - {method: escapeSql, removes: unescaped-single-quote}
      - {method: escapeXSI, removes: shell-syntax backtick dollar}
      - {method: unescapeHtml unescapeHtml3 unescapeHtml4 unescapeXml, decodes: entities}
      - {method: unescapeJava unescapeJavaScript unescapeEcmaScript unescapeJson, decodes: escapes}
  - {class: org.apache.commons.lang.StringEscapeUtils org.apache.commons.lang3.StringEscapeUtils, extends: org.apache.commons.text.StringEscapeUtils}

  - class: com.google.common.html.HtmlEscapers com.google.common.xml.XmlEscapers
    methods:
      - {method: htmlEscaper xmlAttributeEscaper, returns: cocoa.HtmlEscaper}
  - class: cocoa.HtmlEscaper
    extends: com.google.common.escape.Escaper
    methods:
      - {method: escape, removes: less greater single-quote double-quote}

  # What these leave is safe between tags, and keeps its quotes.
  - class: org.jsoup.Jsoup
    methods:
      - {method: clean, removes: less greater}
  - class: org.owasp.html.PolicyFactory
    methods:
      - {method: sanitize, removes: less greater}
