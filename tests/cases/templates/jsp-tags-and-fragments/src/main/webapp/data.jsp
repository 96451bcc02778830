<%@ page contentType="application/json" %>
{"echo": "${param.q}"}
