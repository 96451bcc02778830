# The ore scheme has no model of characters: a function either is a task's sanitiser, or passes
# its arguments on. These lists are added to the built-in sources and sinks at encryption.
sources:
  - {function: filter_input filter_input_array}
  - kind: database
    function: >-
      mysql_fetch_array mysql_fetch_assoc mysql_fetch_row mysql_fetch_object mysql_result
      mysqli_fetch_array mysqli_fetch_assoc mysqli_fetch_row mysqli_fetch_object mysqli_fetch_all

# These give numbers or digests, which harm no sink.
sanitisers:
  - function: >-
      intval floatval doubleval boolval abs round floor ceil number_format count sizeof strlen
      md5 sha1 hash crc32 password_hash bin2hex mysql_num_rows mysqli_num_rows absint
  - function: filter_var filter_input
    when: >-
      FILTER_VALIDATE_INT FILTER_VALIDATE_FLOAT FILTER_VALIDATE_BOOL FILTER_VALIDATE_BOOLEAN
      FILTER_VALIDATE_IP FILTER_SANITIZE_NUMBER_INT FILTER_SANITIZE_NUMBER_FLOAT

tasks:
  - id: xss
    sanitisers:
      - function: >-
          htmlspecialchars htmlentities strip_tags urlencode rawurlencode http_build_query e
          esc_html esc_attr esc_url esc_js esc_textarea wp_kses wp_kses_post
      - function: filter_var filter_input
        when: >-
          FILTER_SANITIZE_SPECIAL_CHARS FILTER_SANITIZE_FULL_SPECIAL_CHARS FILTER_SANITIZE_STRING
          FILTER_SANITIZE_ENCODED
      - {class: org.owasp.encoder.Encode, method: forHtml forHtmlContent forHtmlAttribute forJavaScript forUriComponent forXml}
      - {class: org.owasp.esapi.Encoder, method: encodeForHTML encodeForHTMLAttribute encodeForJavaScript encodeForURL}
      - {class: org.apache.commons.text.StringEscapeUtils, method: escapeHtml escapeHtml3 escapeHtml4 escapeXml escapeXml10 escapeXml11}
      - {method: "org.springframework.web.util.HtmlUtils::htmlEscape java.net.URLEncoder::encode org.jsoup.Jsoup::clean"}
  - id: sqli
    sanitisers:
      - function: >-
          mysql_real_escape_string mysql_escape_string mysqli_real_escape_string
          mysqli_escape_string pg_escape_string pg_escape_literal pg_escape_identifier
          sqlite_escape_string addslashes esc_sql
      - {class: mysqli, method: real_escape_string escape_string, unknown-receiver: true}
      - {class: PDO, method: quote, unknown-receiver: true}
      - {function: filter_var filter_input, when: FILTER_SANITIZE_MAGIC_QUOTES FILTER_SANITIZE_ADD_SLASHES}
      - {method: "org.owasp.esapi.Encoder::encodeForSQL org.apache.commons.text.StringEscapeUtils::escapeSql"}
  - id: cmdi
    sanitisers:
      - {function: escapeshellarg escapeshellcmd}
  - id: file-include
    sanitisers:
      - {function: basename}
  - id: path-traversal
    sanitisers:
      - {function: basename}
      - {method: "java.io.File::getName java.nio.file.Path::getFileName org.apache.commons.io.FilenameUtils::getName"}
  - id: ldapi
    sanitisers:
      - {function: ldap_escape}
      - {method: "org.owasp.esapi.Encoder::encodeForLDAP org.springframework.ldap.support.LdapEncoder::filterEncode"}
  - id: open-redirect
    sanitisers:
      - {function: urlencode rawurlencode http_build_query}
      - {method: "java.net.URLEncoder::encode"}
  - id: ssrf
    sanitisers:
      - {function: urlencode rawurlencode http_build_query}
      - {method: "java.net.URLEncoder::encode"}
