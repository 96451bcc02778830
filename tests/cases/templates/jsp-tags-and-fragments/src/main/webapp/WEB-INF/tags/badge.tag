<%@ attribute name="text" %><%@ attribute name="icon" %>
<b>${icon}</b>
<b>${text}</b> <%-- expect: xss --%>
