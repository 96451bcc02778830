# Jackson, Gson and the JSONObjects. Inside a JSON string, the punctuation of code is only text.
classes:
  - class: com.fasterxml.jackson.databind.ObjectMapper com.fasterxml.jackson.databind.ObjectWriter
    methods:
      - {method: readValue readTree, flows: 1 -> result as mixed, decodes: escapes}
      - {method: convertValue treeToValue valueToTree, flows: 1 -> result as mixed}
      - method: writeValueAsString writeValueAsBytes
        flows: 1 -> result as data
        removes: unescaped-double-quote newline parenthesis separator operator
        quote: '"'
      - {method: "*"}
  - class: com.fasterxml.jackson.databind.JsonNode
    methods:
      - {method: get path, behaviour: get}
      - {method: put set replace, behaviour: put, returns: static}
      - {method: add, flows: 1 -> this.each, returns: static}
      - {method: asText textValue, behaviour: same-text}
  - class: com.fasterxml.jackson.databind.node.ObjectNode com.fasterxml.jackson.databind.node.ArrayNode
    extends: com.fasterxml.jackson.databind.JsonNode

  # A token is Base64 and dots.
  - class: io.jsonwebtoken.Jwts
    methods:
      - {method: builder, returns: io.jsonwebtoken.JwtBuilder}
  - class: io.jsonwebtoken.JwtBuilder
    methods:
      - {method: compact}
      - {method: "*", returns: static}

  # Gson also escapes the characters of HTML, unless it is told not to.
  - class: com.google.gson.Gson
    methods:
      - {method: fromJson, flows: 1 -> result as mixed, decodes: escapes}
      - method: toJson
        flows: 1 -> result as data
        removes: less greater single-quote unescaped-double-quote newline parenthesis separator operator
        quote: '"'

  - class: org.json.JSONObject org.json.JSONArray net.sf.json.JSONObject net.sf.json.JSONArray
    methods:
      - {method: new, flows: 1 -> this as mixed, decodes: escapes}
      - {method: get getString opt optString getJSONObject optJSONObject getJSONArray optJSONArray, behaviour: get}
      - method: toString
        flows: this -> result as data
        removes: unescaped-double-quote end-tag newline parenthesis separator operator
        quote: '"'
  - class: org.json.JSONObject net.sf.json.JSONObject
    methods:
      - {method: put, behaviour: put, returns: static}
