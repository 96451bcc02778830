# Clients of HTTP. An answer does not come from the URL that asked for it.
classes:
  - class: >-
      org.springframework.web.client.RestOperations org.springframework.web.reactive.function.client.WebClient
      org.springframework.web.client.RestClient javax.ws.rs.client.Client org.apache.http.client.HttpClient
      org.apache.commons.httpclient.HttpClient okhttp3.OkHttpClient
    methods:
      - {method: "*"}
  - {class: org.springframework.web.client.RestTemplate, extends: org.springframework.web.client.RestOperations}
  - {class: org.apache.http.impl.client.CloseableHttpClient org.apache.http.impl.client.DefaultHttpClient, extends: org.apache.http.client.HttpClient}
  - class: >-
      org.apache.http.client.methods.HttpGet org.apache.http.client.methods.HttpPost org.apache.http.client.methods.HttpPut
      org.apache.http.client.methods.HttpDelete org.apache.http.client.methods.HttpPatch org.apache.http.client.methods.HttpHead
      org.apache.hc.client5.http.classic.methods.HttpGet org.apache.hc.client5.http.classic.methods.HttpPost
      org.apache.hc.client5.http.classic.methods.HttpPut org.apache.hc.client5.http.classic.methods.HttpDelete
      org.apache.commons.httpclient.methods.GetMethod org.apache.commons.httpclient.methods.PostMethod
    extends: org.apache.http.client.methods.HttpRequestBase
  - class: org.apache.http.client.methods.HttpRequestBase okhttp3.Request.Builder
    methods:
      - {method: "*", returns: static}
  - class: org.jsoup.Jsoup
    methods:
      - {method: connect}

sources:
  - {kind: file, class: org.springframework.web.client.RestOperations, method: getForObject getForEntity postForObject postForEntity exchange}

tasks:
  - id: ssrf
    sinks:
      - class: org.springframework.web.client.RestOperations
        argument: 1
        method: >-
          getForObject getForEntity postForObject postForEntity postForLocation patchForObject put delete
          exchange execute headForHeaders optionsForAllow
      - class: org.springframework.web.reactive.function.client.WebClient org.springframework.web.client.RestClient
        method: create baseUrl uri
        argument: 1
      - {class: org.apache.http.client.methods.HttpRequestBase, method: new setURI, argument: 1}
      - {method: "javax.ws.rs.client.Client::target okhttp3.Request.Builder::url org.jsoup.Jsoup::connect", argument: 1}
